"""From the table of options to QGIS parameters, and from their values back to options."""
