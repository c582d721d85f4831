"""The rasters of a request: their bands and tags, and the results that fill them."""

from __future__ import annotations

import json
from collections.abc import Callable
from contextlib import closing
from dataclasses import replace
from operator import methodcaller
from pathlib import Path
from typing import Any

import numpy as np

from ...analysis.range_guard import RangeGuard
from ...analysis.summary import summary_of
from ...data.sample import Sample, Targets
from ...errors import InputError
from ...messages import option, tr
from ...options.combinations import EXTRA_RASTERS
from ...options.request import Request
from ...runtime.run import Run
from ...runtime.version import __version__
from ...solver.fitted_model import FittedModel
from ...solver.predictor import Predictor
from ..front_end import Product
from .area import Area
from .averages import cell_batches
from .netcdf import for_netcdf, is_netcdf
from .results import ResultBatches, extra_bands, result_batches
from .slices import MOST_BANDS, Slices
from .tiles import OpenRaster, write_rasters


def raster_paths(request: Request) -> dict[str, Path]:
    """The rasters to write, by the kind of result that `Result.bands` knows."""
    paths = {"prediction": request.outputs.output, "sd": request.outputs.sd}
    paths.update({kind: getattr(request.extras, kind) for kind in EXTRA_RASTERS})
    return {kind: path for kind, path in paths.items() if path is not None}


def check_band_count(request: Request, slices: Slices) -> None:
    """Each slice has all the bands of a kind of result."""
    count = len(slices) * max(1, *map(len, extra_bands(request.extras).values()))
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
    """Predict over the area. The paths should have passed `check_outputs`."""
    outputs, extras = request.outputs, request.extras

    def results(count: int, targets_of: Callable[[int], Targets]) -> ResultBatches:
        if outputs.cell_average:
            return cell_batches(predictor, area, extras, run)
        needs_sd = outputs.sd is not None
        return result_batches(
            predictor, count, targets_of, extras=extras, outputs=outputs, run=run, needs_sd=needs_sd
        )

    write_results(predictor.fitted, facts, area, request, results, open_raster, run)


def write_results(
    model: FittedModel,
    facts: dict[str, Any],
    area: Area,
    request: Request,
    results: Callable[[int, Callable[[int], Targets]], ResultBatches],
    open_raster: OpenRaster,
    run: Run,
) -> None:
    """Write the `results` of the area's tiles, and warn of cells that cannot be right."""
    guard = RangeGuard(model.trusted_values, area.grid)

    def batches(count: int, targets_of: Callable[[int], Targets]) -> ResultBatches:
        with closing(results(count, targets_of)) as found:
            for batch, result in found:
                tile = area.place_of(batch)[0]
                guard.look_at(tile, area.wanted(tile), result.kriged.prediction)
                yield batch, result

    products = _products(model.sample, facts, request, area.slices)
    write_rasters(products, area, batches, open_raster, run)
    guard.warn(run)


def _products(
    sample: Sample, facts: dict[str, Any], request: Request, slices: Slices
) -> list[Product]:
    tags, dtype, products = _tags(facts, request), _raster_dtype(sample.values), []
    titles = {
        "prediction": tr("{name}: prediction", name=sample.name),
        "sd": tr("{name}: standard deviation", name=sample.name),
    }
    for kind, path in raster_paths(request).items():
        bands = [titles[kind]] if kind in titles else extra_bands(request.extras)[kind]
        product = Product(path, bands, methodcaller("bands", kind), dtype, tags)
        product = replace(product, overwrite=request.outputs.overwrite)
        if slices.axis is not None:
            product = _in_slices(product, slices.axis.kind, slices.labels)
        if is_netcdf(path):
            title = titles.get(kind, f"{sample.name}: {kind}")
            product = for_netcdf(product, kind, title, slices, request.extras)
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
    """What a raster records of how it was made."""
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
    """Single precision, unless it would overflow or round the variation away."""
    size, spread = np.abs(values).max(), np.ptp(values)
    fits = size == 0 or (1e-25 < size < 1e25 and not 0 < spread < 1e-3 * size)
    return "float32" if fits else "float64"
