"""Covariate rasters, through rasterio."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ...geometry.crs import Crs
from ...geometry.grid import Window
from ...runtime.run import Run
from ..crs import reprojection
from .raster import open_raster, read_grid


class RasterFile:
    """The jobs' CovariateRaster."""

    def __init__(self, path: Path, points_crs: Crs, run: Run) -> None:
        self._path = path
        self.grid = read_grid(path)
        self.from_points_crs = reprojection(points_crs, self.grid.crs, str(path), run)

    def read(self, window: Window) -> np.ndarray:
        """The first band, with its scale and offset applied."""
        from rasterio.windows import Window as RasterioWindow

        with open_raster(self._path) as dataset:
            band = dataset.read(1, window=RasterioWindow(*window), masked=True)
            return band.astype(float).filled(np.nan) * dataset.scales[0] + dataset.offsets[0]
