"""The model and its predictor. Knows no files, no QGIS and no fitting method."""
