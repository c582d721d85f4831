"""Writing GeoTIFF through rasterio."""

from __future__ import annotations

import errno
import os
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import numpy as np

from ...geometry.grid import Grid, Window
from ...jobs.front_end import GEOTIFF_OPTIONS, NODATA, Product
from ...messages import tr

_CACHE_BYTES = 32 * 2**20  # GDAL would otherwise hold tiles up to 5% of the machine's memory


class GeoTiffWriter:
    """The jobs' RasterWriter."""

    def __init__(self, path: Path, grid: Grid, product: Product) -> None:
        import rasterio

        self._path = path
        with _gdal():
            self._dataset = rasterio.open(
                path,
                "w",
                driver="GTiff",
                width=grid.width,
                height=grid.height,
                count=len(product.bands),
                dtype=product.dtype,
                nodata=NODATA,
                crs=grid.crs.wkt or None,
                transform=rasterio.Affine.from_gdal(*grid.geotransform),
                **GEOTIFF_OPTIONS,
            )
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
        """Finish the file, and make sure that it reached the disk."""
        with _gdal():
            self._dataset.close()
            complete = _has_every_block(self._path)
        if not complete:
            raise _cut_short()


def _has_every_block(path: Path) -> bool:
    """GDAL only logs a write that fails while closing, so look at where the blocks lie.

    Older versions record as much of a block as they could write, so the last one is also read.
    """
    import rasterio

    size, blocks = os.path.getsize(path), {}
    with rasterio.open(path) as dataset:
        for band in dataset.indexes:
            for (row, column), window in dataset.block_windows(band):
                start, length = (
                    int(dataset.get_tag_item(f"BLOCK_{item}_{column}_{row}", "TIFF", band) or 0)
                    for item in ("OFFSET", "SIZE")
                )
                if not start or not length or start + length > size:
                    return False
                blocks[start] = band, window
        band, window = blocks[max(blocks)]
        dataset.read(band, window=window)
    return True


def _cut_short() -> OSError:
    return OSError(errno.EIO, tr("the file could not be written in full"))


@contextmanager
def _gdal() -> Iterator[None]:
    import rasterio

    with rasterio.Env(GDAL_CACHEMAX=_CACHE_BYTES), warnings.catch_warnings():
        warnings.simplefilter("ignore", rasterio.errors.NotGeoreferencedWarning)
        try:
            yield
        except (rasterio.errors.RasterioError, rasterio.errors.RasterioIOError) as error:
            raise _cut_short() from error
