"""Reading and writing through QGIS and its GDAL. Import these modules only when a job runs."""
