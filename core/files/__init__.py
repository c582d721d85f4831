"""Reading and writing without QGIS. Each format imports its libraries when it is used."""
