"""The headless main job, as the command and `taperkrig.krige` both run it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from ..errors import InputError
from ..messages import option, tr
from ..options import FitOptions
from ..run import Run
from ..workflow.maps import MapRequest, fit_first
from ..workflow.planning import GridRequest
from ..workflow.points import clean_points
from .destinations import ToPoints, ToRasters
from .layer import Source, as_path
from .point_output import PointOutput
from .reading import read_points

if TYPE_CHECKING:
    from ..model import Model

Settings = Mapping[str, Any]  # by the options' Python names; None or absent when not set

_RASTER_ONLY = ("sd", "cell_size", "extent", "like", "mask", "mask_layer", "max_distance")
_POINTS_ONLY = ("at_layer", "at_x", "at_y", "at_crs", "output_layer")


@dataclass(frozen=True)
class KrigeResult:
    """What `krige` did."""

    model: Model
    paths: tuple[Path, ...]  # the files written: the output, then the SD raster
    skipped: dict[str, int]  # how many points were left out, by reason
    prediction: np.ndarray | None = None  # at the targets, when there are any
    sd: np.ndarray | None = None


def run_krige(settings: Settings, run: Run) -> KrigeResult:
    """Check the outputs, read and clean the points, fit, and write."""
    options, source = fit_options(settings), points_source(settings)
    destination = destination_of(settings)
    inputs = [source.path] if source.path else []
    destination.check(inputs, overwrite=bool(settings.get("overwrite")))
    raw, layer = read_points(source, settings.get("field"), run)
    points = clean_points(raw, run, nodata=nodata_values(settings.get("nodata")))
    prepared = destination.prepare(points.sample, run, layer)
    del raw, layer  # the fit needs their memory
    model, rest = fit_first(points.sample, options, prepared.target_count, run)
    result = prepared.write(model, rest)
    paths = tuple(filter(None, (_path(settings, "output"), _path(settings, "sd"))))
    if result is None:
        return KrigeResult(model, paths, points.skipped)
    return KrigeResult(model, paths, points.skipped, result.prediction, result.sd)


def fit_options(settings: Settings) -> FitOptions:
    """The settings that concern the fit."""
    given = _given(settings, [each.name for each in fields(FitOptions)])
    chosen: dict[str, Any] = {
        name: tuple(value) if isinstance(value, (list, np.ndarray)) else value
        for name, value in given.items()
    }
    return FitOptions(**chosen)


def points_source(settings: Settings) -> Source:
    """The settings that say how to read the measurements."""
    names = ("layer", "x", "y", "crs", "decimal", "encoding")
    return Source(settings["points"], **_given(settings, names))


def destination_of(settings: Settings) -> ToRasters | ToPoints:
    """The settings that say where to predict and what to write."""
    meaning = {name: bool(settings.get(name)) for name in ("filter_noise", "exact")}
    at_points = settings.get("at") is not None
    for name in _RASTER_ONLY if at_points else _POINTS_ONLY:
        if settings.get(name) is not None:
            raise _misplaced(name, at_points)
    return _to_points(settings, meaning) if at_points else _to_rasters(settings, meaning)


def nodata_values(nodata: float | Sequence[float] | None) -> list[float]:
    """One sentinel, several or none, as a list."""
    return [] if nodata is None else np.asarray(nodata, dtype=float).ravel().tolist()


def _to_points(settings: Settings, meaning: dict[str, bool]) -> ToPoints:
    names = ("at_layer", "at_x", "at_y", "at_crs", "decimal", "encoding")
    layer, x, y, crs, decimal, encoding = (settings.get(name) for name in names)
    targets = Source(settings["at"], layer, x, y, crs, decimal, encoding, prefix="at_")
    path = _path(settings, "output")
    output = None if path is None else PointOutput(path, settings.get("output_layer"))
    return ToPoints(targets, output, **meaning)


def _to_rasters(settings: Settings, meaning: dict[str, bool]) -> ToRasters:
    maps = MapRequest(_path(settings, "output"), _path(settings, "sd"), **meaning)
    grid = GridRequest(
        settings.get("cell_size"), settings.get("extent"), max_distance=settings.get("max_distance")
    )
    mask = None
    if settings.get("mask") is not None:
        mask = Source(settings["mask"], settings.get("mask_layer"), prefix="mask_")
    return ToRasters(maps, grid, _path(settings, "like"), mask)


def _given(settings: Settings, names: Sequence[str]) -> dict[str, Any]:
    return {name: settings[name] for name in names if settings.get(name) is not None}


def _path(settings: Settings, name: str) -> Path | None:
    return None if settings.get(name) is None else as_path(settings[name])


def _misplaced(name: str, at_points: bool) -> InputError:
    if at_points:
        return InputError(
            tr("{option} is for rasters; leave it out with {at}.",
               option=option(name), at=option("at"))
        )  # fmt: skip
    return InputError(tr("{option} needs {at}.", option=option(name), at=option("at")))
