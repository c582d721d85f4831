"""Writing GeoTIFF through QGIS's own GDAL."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from osgeo import gdal

from ...core.geometry.grid import Grid, Window
from ...core.jobs.front_end import Product
from ...core.jobs.outputs.drafts import cut_short, last_tiff_block
from .gdal_errors import as_os_errors, close


class GeoTiffWriter:
    """The jobs' RasterWriter."""

    def __init__(self, path: Path, grid: Grid, product: Product) -> None:
        self._path = path
        self._grid = grid
        options = [f"{key}={value}" for key, value in product.geotiff_options.items()]
        kind = gdal.GetDataTypeByName("Byte" if product.dtype == "uint8" else product.dtype)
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
                self._dataset.GetRasterBand(number).SetNoDataValue(product.nodata)
            if product.palette:
                colours = gdal.ColorTable()
                for code, colour in product.palette.items():
                    colours.SetColorEntry(code, colour)
                self._dataset.GetRasterBand(1).SetColorTable(colours)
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
            if (file := gdal.Open(str(self._path))) is None:
                raise cut_short()

            def tag_of(band: int, tag: str) -> str | None:
                return file.GetRasterBand(band).GetMetadataItem(tag, "TIFF")

            band, window = last_tiff_block(self._path, self._grid, file.RasterCount, tag_of)
            if file.GetRasterBand(band).ReadRaster(*window) is None:
                raise cut_short()
