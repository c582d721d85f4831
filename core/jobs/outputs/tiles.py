"""The tile loop: results go to disk as they come, so memory does not grow with the raster."""

from __future__ import annotations

from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import ExitStack, closing
from pathlib import Path
from typing import Any

import numpy as np

from ...data.sample import Targets
from ...errors import InputError
from ...geometry.grid import Grid
from ...messages import option, tr
from ...runtime.run import Run
from ..front_end import NODATA, Product, RasterWriter
from .area import Area
from .drafts import staged

OpenRaster = Callable[[Path, Grid, Product], RasterWriter]  # the path is a draft's
# Given the number of batches and the targets of each, yields (index, result) in any order.
Batches = Callable[[int, Callable[[int], Targets]], Iterator[tuple[int, Any]]]


def write_rasters(
    products: Sequence[Product], area: Area, batches: Batches, open_raster: OpenRaster, run: Run
) -> int:
    """Write all the products or none. Returns how many cells have a value."""
    grid, filled = area.grid, 0
    overwrite = all(product.overwrite for product in products)
    with staged([product.path for product in products], overwrite=overwrite) as drafts:
        with ExitStack() as stack:
            writers = [
                stack.enter_context(closing(open_raster(draft, grid, product)))
                for draft, product in zip(drafts, products)
            ]
            results = batches(area.batch_count, area.targets)
            if isinstance(results, Generator):
                stack.callback(results.close)  # stops its workers if writing fails
            for batch, result in results:
                tile, number = area.place_of(batch)
                window, wanted = grid.window(tile), area.wanted(tile)
                for writer, product in zip(writers, products):
                    count = len(product.bands) // len(area.slices)
                    values = _spread(product, count, result, wanted)
                    shape = count, window.height, window.width
                    writer.write(window, values.reshape(shape), number * count)
                filled += int(np.isfinite(values[0]).sum())
        _require_cells(filled, area)
        run.check()
    return filled


def _spread(product: Product, count: int, result: Any, wanted: np.ndarray) -> np.ndarray:
    values = np.full((count, len(wanted)), NODATA, dtype=product.dtype)
    if wanted.any():
        values[:, wanted] = product.extract(result)
    return values


def _require_cells(filled: int, area: Area) -> None:
    if not filled and any(area.wanted(index).any() for index in range(area.grid.tile_count)):
        raise InputError(
            tr("No cell of the raster can be predicted. Check that the covariate rasters cover it.")
        )
    if not filled:
        raise InputError(
            tr("Every cell of the raster would be blank. Check {mask}, or raise {distance}.",
               mask=option("mask"), distance=option("max_distance"))
        )  # fmt: skip
