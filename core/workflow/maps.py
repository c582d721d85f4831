"""The main job: prediction and standard-deviation rasters, from points or from a model."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from operator import methodcaller
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from .. import __version__
from ..errors import InputError
from ..messages import option, tr
from ..options import FitOptions
from ..run import Run
from ..sample import Sample, Targets
from .area import Area
from .averages import cell_batches
from .results import Extras, Result, conflict, result_batches
from .tiles import OpenRaster, Product, write_rasters

if TYPE_CHECKING:
    from ..model import Model

# The option that asks for the bands of each extra raster.
ASKED_BY = {
    "exceedance": "threshold",
    "quantiles": "quantile",
    "components": "components",
    "simulations": "realisations",
}


@dataclass(frozen=True)
class MapRequest:
    """Which rasters to write, and what their values mean. Any path may be left out."""

    prediction: Path | None
    sd: Path | None = None
    filter_noise: bool = False
    exact: bool = False
    cell_average: bool = False
    extras: Extras = field(default_factory=Extras)
    extra_paths: Mapping[str, Path] = field(default_factory=dict)  # by kind: see `Extras.names`

    def __post_init__(self) -> None:
        for kind, bands in self.extras.names().items():
            if bool(bands) != (kind in self.extra_paths):
                raise InputError(
                    tr("For a raster, set both {values} and the file to write, {file}.",
                       values=option(ASKED_BY[kind]), file=option(kind))
                )  # fmt: skip
        if self.exact and self.cell_average:
            raise conflict("exact", "cell_average")

    @property
    def paths(self) -> list[Path]:
        """The files that will be written."""
        paths = (self.prediction, self.sd, *self.extra_paths.values())
        return [path for path in paths if path is not None]


def krige_maps(
    sample: Sample,
    options: FitOptions,
    area: Area,
    request: MapRequest,
    open_raster: OpenRaster,
    run: Run,
) -> Model:
    """Fit a model and write its maps. The paths should have passed `check_outputs`."""
    model, rest = fit_first(sample, options, area.grid.width * area.grid.height, run)
    write_maps(model, area, request, open_raster, rest)
    return model


def fit_first(sample: Sample, options: FitOptions, targets: int, run: Run) -> tuple[Model, Run]:
    """Fit and say what was fitted. Also returns the run for predicting that many targets."""
    from ..fitting import fit_model

    # In units of one predicted cell. The system is solved at the first prediction.
    fitting, solving = 150_000 + len(sample.values), 5 * len(sample.values)
    share = fitting / (fitting + solving + targets) if targets else 0.95
    model = fit_model(sample, options, run.part(0, share))
    model.effects(run.part(share, share))  # the summary would do it without the run's limits
    run.info(model.summary())
    return model, run.part(share, 1)


def write_maps(
    model: Model, area: Area, request: MapRequest, open_raster: OpenRaster, run: Run
) -> int:
    """Predict over the area. Returns how many cells have a value."""

    def batches(count: int, targets_of: Callable[[int], Targets]) -> Iterator[tuple[int, Result]]:
        if request.cell_average:
            return cell_batches(model, area, request.extras, run)
        meaning = {"filter_noise": request.filter_noise, "exact": request.exact}
        meaning["needs_sd"] = request.sd is not None
        return result_batches(model, count, targets_of, extras=request.extras, run=run, **meaning)

    return write_rasters(_products(model, request), area, batches, open_raster, run)


def _products(model: Model, request: MapRequest) -> list[Product]:
    name, dtype, extras = model.sample.name, raster_dtype(model.sample.values), request.extras
    settings: dict[str, object] = {"filter_noise": request.filter_noise, "exact": request.exact}
    settings["cell_average"] = request.cell_average
    if extras.realisations:
        settings["simulation_seed"] = int(extras.seed)
    tags = model_tags(model, **settings)
    paths = {"prediction": request.prediction, "sd": request.sd, **request.extra_paths}
    bands = {
        "prediction": [tr("{name}: prediction", name=name)],
        "sd": [tr("{name}: standard deviation", name=name)],
        **extras.names(),
    }
    return [
        Product(path, bands[kind], methodcaller("bands", kind), dtype, tags)
        for kind, path in paths.items()
        if path is not None
    ]


def model_tags(model: Model, **settings: object) -> dict[str, str]:
    """What a raster should record of how it was made."""
    return {
        "TIFFTAG_SOFTWARE": f"TaperKrig {__version__}",
        "TAPERKRIG_SUMMARY": model.summary(),
        "TAPERKRIG_MODEL": json.dumps({**model.facts(), **settings}),
    }


def raster_dtype(values: np.ndarray) -> str:
    """Single precision, unless it would overflow or round the variation away."""
    size, spread = np.abs(values).max(), np.ptp(values)
    fits = size == 0 or (1e-25 < size < 1e25 and not 0 < spread < 1e-3 * size)
    return "float32" if fits else "float64"
