"""What can be asked of a fitted model, beyond its prediction. No files and no QGIS."""
