"""The rasters of a request: their bands and tags, and the loop that writes their tiles.

Results go to disk as they come, so memory does not grow with the raster.
"""

from __future__ import annotations

import json
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import ExitStack, closing
from dataclasses import replace
from functools import partial
from operator import methodcaller
from pathlib import Path
from typing import Any

import numpy as np

from ...analysis.range_guard import RangeGuard
from ...analysis.summary import summary_of
from ...data.sample import Sample, Targets
from ...errors import InputError
from ...geometry.grid import Grid
from ...kriging.predictor import Predictor
from ...messages import option, tr
from ...options.combinations import EXTRA_RASTERS
from ...options.request import Request
from ...runtime.run import Run
from ...runtime.version import __version__
from ..front_end import NODATA, Product, RasterWriter
from .area import Area
from .averages import cell_batches
from .classes import legend_file, with_legend
from .drafts import staged
from .netcdf import for_netcdf, is_netcdf
from .results import ResultBatches, extra_bands, result_batches
from .slices import MOST_BANDS, Slices

OpenRaster = Callable[[Path, Grid, Product], RasterWriter]  # the path is a draft's
# Given the number of batches and the targets of each, yields (index, result) in any order.
Batches = Callable[[int, Callable[[int], Targets]], Iterator[tuple[int, Any]]]


def raster_paths(request: Request) -> dict[str, Path]:
    """Return the rasters to write, by the kind of result that `Result.bands` knows."""
    outputs = request.outputs
    paths = {"prediction": outputs.output, "sd": outputs.sd, "probabilities": outputs.probabilities}
    paths.update({kind: getattr(request.extras, kind) for kind in EXTRA_RASTERS})
    return {kind: path for kind, path in paths.items() if path is not None}


def check_band_count(request: Request, slices: Slices, classes: int) -> None:
    """Refuse a raster whose bands, over all its slices, are more than a GeoTIFF holds."""
    count = len(slices) * max(1, classes, *map(len, extra_bands(request.extras).values()))
    if slices.axis is not None and count > MOST_BANDS:
        raise InputError(
            tr("A raster would have {count:,} bands; the limit is {limit:,}. Give fewer values in "
               "{option}.", count=count, limit=MOST_BANDS, option=option(f"at_{slices.axis.kind}"))
        )  # fmt: skip


def write_maps(
    predictor: Predictor,
    facts: dict[str, Any],
    area: Area,
    request: Request,
    open_raster: OpenRaster,
    run: Run,
) -> None:
    """Predict over the area, and warn of cells that cannot be right."""
    outputs = request.outputs
    extras = request.extras

    def results(count: int, targets_of: Callable[[int], Targets]) -> ResultBatches:
        if outputs.cell_average:
            return cell_batches(predictor, area, extras, run)
        needs_sd = outputs.sd is not None
        return result_batches(
            predictor,
            count,
            targets_of,
            extras=extras,
            outputs=outputs,
            run=run,
            needs_sd=needs_sd,
            places_of=partial(area.targets, with_covariates=False),
        )

    guard = RangeGuard(predictor.fitted, min(area.grid.cell_size))

    def cells(tile: int) -> np.ndarray:
        return area.grid.centres(area.grid.window(tile))[area.wanted(tile)]

    def batches(count: int, targets_of: Callable[[int], Targets]) -> ResultBatches:
        with closing(results(count, targets_of)) as found:
            for batch, result in found:
                guard.look_at(result.values, partial(cells, area.place_of(batch)[0]))
                yield batch, result

    products = _products(predictor.fitted.sample, facts, request, area.slices)
    write_rasters(products, area, batches, open_raster, run)
    guard.warn(run)


def _products(
    sample: Sample, facts: dict[str, Any], request: Request, slices: Slices
) -> list[Product]:
    tags = _tags(facts, request)
    dtype = _raster_dtype(sample.values)
    products = []
    titles = {
        "prediction": tr("{name}: prediction", name=sample.name),
        "sd": tr("{name}: standard deviation", name=sample.name),
    }
    several = {**extra_bands(request.extras), "probabilities": [f"p_{v}" for v in sample.classes]}
    if sample.classes:
        titles["prediction"] = tr("{name}: likeliest class", name=sample.name)
        titles["sd"] = tr("{name}: chance that it is wrong", name=sample.name)
    for kind, path in raster_paths(request).items():
        bands = [titles[kind]] if kind in titles else several[kind]
        product = Product(path, bands, methodcaller("bands", kind), dtype, tags)
        product = replace(product, overwrite=request.outputs.overwrite)
        if slices.axis is not None:
            product = _in_slices(product, slices.axis.kind, slices.labels)
        if is_netcdf(path):
            title = titles.get(kind, f"{sample.name}: {kind}")
            product = for_netcdf(product, kind, title, slices, request.extras, sample.classes)
        elif sample.classes and kind == "prediction":
            product = with_legend(product, sample.classes)
        products.append(product)
    return products


def _in_slices(product: Product, kind: str, labels: list[str]) -> Product:
    pairs = [(band, label) for label in labels for band in product.bands]
    return replace(
        product,
        bands=[f"{band}, {kind}={label}" for band, label in pairs],
        band_tags=[{kind.upper(): label} for _, label in pairs],
    )


def _tags(facts: dict[str, Any], request: Request) -> dict[str, str]:
    """Return the tags in which a raster records how it was made."""
    meaning = ("filter_noise", "exact", "cell_average")
    settings = {name: getattr(request.outputs, name) for name in meaning}
    if request.extras.realisations:
        settings["simulation_seed"] = request.extras.seed
    return {
        "TIFFTAG_SOFTWARE": f"TaperKrig {__version__}",
        "TAPERKRIG_SUMMARY": summary_of(facts),
        "TAPERKRIG_MODEL": json.dumps({**facts, **settings}),
    }


def _raster_dtype(values: np.ndarray) -> str:
    """Return "float32", unless that would overflow or round the variation away."""
    size = np.abs(values).max()
    spread = np.ptp(values)
    fits = size == 0 or (1e-25 < size < 1e25 and not 0 < spread < 1e-3 * size)
    return "float32" if fits else "float64"


def write_rasters(
    products: Sequence[Product], area: Area, batches: Batches, open_raster: OpenRaster, run: Run
) -> int:
    """Write all the products or none. Returns how many cells have a value."""
    grid = area.grid
    filled = 0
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
                window = grid.window(tile)
                wanted = area.wanted(tile)
                for writer, product in zip(writers, products):
                    count = len(product.bands) // len(area.slices)
                    values = _spread(product, count, result, wanted)
                    cells = np.nan_to_num(values, nan=product.nodata) if product.legend else values
                    cells = cells.astype(product.dtype, copy=False)
                    writer.write(
                        window, cells.reshape(-1, window.height, window.width), number * count
                    )
                filled += int(np.isfinite(values[0]).sum())
        _require_cells(filled, area)
        for product in (each for each in products if each.legend):
            with staged([Path(f"{product.path}.aux.xml")], overwrite=True) as (draft,):
                draft.write_text(legend_file(product), encoding="utf-8")
        run.check()
    return filled


def _spread(product: Product, count: int, result: Any, wanted: np.ndarray) -> np.ndarray:
    values = np.full((count, len(wanted)), NODATA, np.promote_types(product.dtype, "float32"))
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
