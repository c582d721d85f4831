"""The QGIS front end. Loading it imports neither NumPy nor SciPy; running a job does."""
