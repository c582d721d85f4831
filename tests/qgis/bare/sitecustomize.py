"""On PYTHONPATH, hides every third-party package that a stock QGIS may lack."""

import os
import sys
from importlib.machinery import PathFinder

STOCK = {"numpy", "scipy", "dateutil", "six", "osgeo", "qgis", "PyQt5", "PyQt6", "sip"}
# For QGIS's own Processing plugin, which does not start without them.
FOR_PROCESSING = {"psycopg2", "yaml", "osgeo_utils"}


class StockPackagesOnly(PathFinder):
    @classmethod
    def find_spec(cls, name, path=None, target=None):
        spec = super().find_spec(name, path, target)
        if spec is None or path is not None:
            return spec
        hidden = os.environ.get("ALSO_HIDE", "").split()
        if "-packages" in (spec.origin or "") and name not in (STOCK | FOR_PROCESSING) - {*hidden}:
            return None
        return spec


sys.meta_path[sys.meta_path.index(PathFinder)] = StockPackagesOnly
