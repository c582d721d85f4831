"""Writing GeoTIFF through rasterio."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import numpy as np

from ...geometry.grid import Grid, Window
from ...jobs.front_end import Product
from ...jobs.outputs.drafts import cut_short, last_tiff_block

_CACHE_BYTES = 32 * 2**20  # GDAL would otherwise hold tiles up to 5% of the machine's memory


class GeoTiffWriter:
    """The jobs' RasterWriter."""

    def __init__(self, path: Path, grid: Grid, product: Product) -> None:
        import rasterio

        self._path = path
        self._grid = grid
        with _gdal():
            self._dataset = rasterio.open(
                path,
                "w",
                driver="GTiff",
                width=grid.width,
                height=grid.height,
                count=len(product.bands),
                dtype=product.dtype,
                nodata=product.nodata,
                crs=grid.crs.wkt or None,
                transform=rasterio.Affine.from_gdal(*grid.geotransform),
                **product.geotiff_options,
            )
            if product.palette:
                self._dataset.write_colormap(1, product.palette)
            self._dataset.descriptions = tuple(product.bands)
            self._dataset.update_tags(**product.tags)
            for band, tags in enumerate(product.band_tags, 1):
                self._dataset.update_tags(band, **tags)

    def write(self, window: Window, values: np.ndarray, skipped: int = 0) -> None:
        """Store one tile of some bands."""
        from rasterio.windows import Window as RasterioWindow

        bands = list(range(skipped + 1, skipped + len(values) + 1))
        with _gdal():
            self._dataset.write(values, bands, window=RasterioWindow(*window))

    def close(self) -> None:
        """Finish the file, and read back its end: GDAL only logs a write that fails on closing."""
        import rasterio
        from rasterio.windows import Window as RasterioWindow

        with _gdal():
            self._dataset.close()
            with rasterio.open(self._path) as file:
                band, window = last_tiff_block(
                    self._path,
                    self._grid,
                    file.count,
                    lambda n, tag: file.get_tag_item(tag, "TIFF", n),
                )
                file.read(band, window=RasterioWindow(*window))


@contextmanager
def _gdal() -> Iterator[None]:
    import rasterio

    with rasterio.Env(GDAL_CACHEMAX=_CACHE_BYTES), warnings.catch_warnings():
        warnings.simplefilter("ignore", rasterio.errors.NotGeoreferencedWarning)
        try:
            yield
        except (rasterio.errors.RasterioError, rasterio.errors.RasterioIOError) as error:
            raise cut_short() from error
