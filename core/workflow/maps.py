"""The main job: prediction and standard-deviation rasters, from points or from a model."""

from __future__ import annotations

import json
from dataclasses import dataclass
from functools import partial
from operator import attrgetter
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from .. import __version__
from ..messages import tr
from ..options import FitOptions
from ..run import Run
from ..sample import Sample
from .area import Area
from .tiles import OpenRaster, Product, write_rasters

if TYPE_CHECKING:
    from ..model import Model


@dataclass(frozen=True)
class MapRequest:
    """Which rasters to write, and what their values mean. Either path may be left out."""

    prediction: Path | None
    sd: Path | None = None
    filter_noise: bool = False
    exact: bool = False

    @property
    def paths(self) -> list[Path]:
        """The files that will be written."""
        return [path for path in (self.prediction, self.sd) if path is not None]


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

    points = len(sample.values)
    share = min(max(points / (points + targets / 10), 0.1), 0.8)  # a point costs about ten cells
    model = fit_model(sample, options, run.part(0, share))
    run.info(model.summary())
    return model, run.part(share, 1)


def write_maps(
    model: Model, area: Area, request: MapRequest, open_raster: OpenRaster, run: Run
) -> int:
    """Predict over the area. Returns how many cells have a value."""
    name, dtype = model.sample.name, raster_dtype(model.sample.values)
    tags = model_tags(model, filter_noise=request.filter_noise, exact=request.exact)
    wanted = [
        (request.prediction, "prediction", tr("{name}: prediction", name=name)),
        (request.sd, "sd", tr("{name}: standard deviation", name=name)),
    ]
    products = [
        Product(path, [description], attrgetter(attribute), dtype, tags)
        for path, attribute, description in wanted
        if path is not None
    ]
    batches = partial(
        model.predict_batches, filter_noise=request.filter_noise, exact=request.exact, run=run
    )
    return write_rasters(products, area, batches, open_raster, run)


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
