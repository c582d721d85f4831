"""Writing GeoTIFF through QGIS's own GDAL."""

from __future__ import annotations

import errno
import math
from itertools import product as combinations
from pathlib import Path

import numpy as np
from osgeo import gdal

from ...core.geometry.grid import TILE, Grid, Window
from ...core.jobs.front_end import GEOTIFF_OPTIONS, NODATA, Product
from ...core.messages import tr
from .gdal_errors import as_os_errors, close


class GeoTiffWriter:
    """The jobs' RasterWriter."""

    def __init__(self, path: Path, grid: Grid, product: Product) -> None:
        self._path = path
        options = [f"{key}={value}" for key, value in GEOTIFF_OPTIONS.items()]
        kind = gdal.GetDataTypeByName(product.dtype)
        with as_os_errors():
            self._dataset = gdal.GetDriverByName("GTiff").Create(
                str(path), grid.width, grid.height, len(product.bands), kind, options
            )
        with as_os_errors():
            self._dataset.SetGeoTransform(grid.geotransform)
            self._dataset.SetProjection(grid.crs.wkt)
            self._dataset.SetMetadata(product.tags)
            for number, description in enumerate(product.bands, 1):
                self._dataset.GetRasterBand(number).SetDescription(description)
                self._dataset.GetRasterBand(number).SetNoDataValue(NODATA)
            for number, tags in enumerate(product.band_tags, 1):
                self._dataset.GetRasterBand(number).SetMetadata(tags)

    def write(self, window: Window, values: np.ndarray, skipped: int = 0) -> None:
        """Store one tile of some bands."""
        bands = list(range(skipped + 1, skipped + len(values) + 1))
        with as_os_errors():
            # As bytes, because GDAL's NumPy bridge breaks when a user upgrades NumPy.
            self._dataset.WriteRaster(*window, values.tobytes(), band_list=bands)
            for number in bands:
                self._dataset.GetRasterBand(number).FlushCache()  # the cache is all of QGIS's

    def close(self) -> None:
        """Finish the file, and make sure that it reached the disk."""
        dataset, self._dataset = self._dataset, None
        with as_os_errors():
            close(dataset)
        with as_os_errors():
            complete = _has_every_block(self._path)
        if not complete:
            raise _cut_short()


def _cut_short() -> OSError:
    return OSError(errno.EIO, tr("the file could not be written in full"))


def _has_every_block(path: Path) -> bool:
    """GDAL can miss a buffered write that fails, so look at where the blocks lie.

    Older versions record as much of a block as they could write, so the last one is also read.
    """
    dataset, size, blocks = gdal.Open(str(path)), path.stat().st_size, {}
    if dataset is None:
        return False
    columns, rows = (math.ceil(side / TILE) for side in (dataset.RasterXSize, dataset.RasterYSize))
    for index, column, row in combinations(range(dataset.RasterCount), range(columns), range(rows)):
        band = dataset.GetRasterBand(index + 1)
        start, length = (
            int(band.GetMetadataItem(f"BLOCK_{item}_{column}_{row}", "TIFF") or 0)
            for item in ("OFFSET", "SIZE")
        )
        if not start or not length or start + length > size:
            return False
        blocks[start] = band, column, row
    band, column, row = blocks[max(blocks)]
    return band.ReadBlock(column, row) is not None
