"""From options by name, as the command and the Python interface give them, to typed requests."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from dataclasses import fields
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError
from ..messages import option, tr
from ..options import FitOptions
from ..workflow.maps import MapRequest
from ..workflow.planning import GridRequest
from ..workflow.results import Extras, conflict
from .destinations import ToPoints, ToPolygons, ToRasters
from .layer import Source, as_path
from .point_output import PointOutput

Settings = Mapping[str, Any]  # by the options' Python names; None or absent when not set

_EXTRA_RASTERS = ("exceedance", "quantiles", "components", "simulations")
_RASTER_ONLY = (
    "sd", "cell_size", "extent", "like", "mask", "mask_layer", "max_distance", "cell_average",
    "exceedance", "quantiles", "simulations",
)  # fmt: skip
_POINTS_ONLY = ("at_layer", "at_x", "at_y", "at_crs")


def fit_options(settings: Settings) -> FitOptions:
    """The settings that concern the fit."""
    chosen: dict[str, Any] = {
        name: tuple(value) if isinstance(value, (list, np.ndarray)) else value
        for name, value in given(settings, [each.name for each in fields(FitOptions)]).items()
    }
    return FitOptions(**chosen)


def points_source(settings: Settings) -> Source:
    """The settings that say how to read the measurements."""
    names = ("layer", "x", "y", "crs", "decimal", "encoding")
    return Source(settings["points"], **given(settings, names))


def destination_of(settings: Settings) -> ToRasters | ToPoints | ToPolygons:
    """The settings that say where to predict and what to write."""
    kinds = list(given(settings, ("at", "over")))
    _check_placing(settings, kinds)
    if not kinds:
        return _to_rasters(settings)
    path = _path(settings, "output")
    output = None if path is None else PointOutput(path, settings.get("output_layer"))
    if kinds == ["over"]:
        polygons = Source(settings["over"], settings.get("over_layer"), prefix="over_")
        return ToPolygons(polygons, output, _extras(settings))
    names = (*_POINTS_ONLY, "decimal", "encoding")
    layer, x, y, crs, decimal, encoding = (settings.get(name) for name in names)
    targets = Source(settings["at"], layer, x, y, crs, decimal, encoding, prefix="at_")
    filter_noise, exact = bool(settings.get("filter_noise")), bool(settings.get("exact"))
    return ToPoints(targets, output, filter_noise, exact, _extras(settings))


def raster_paths(settings: Settings) -> dict[str, Path]:
    """The covariate rasters, by name."""
    pairs = settings.get("covariate_raster") or {}
    paths = {name: as_path(path) for name, path in dict(pairs).items()}
    if len(paths) < len(pairs):
        raise InputError(
            tr("Two rasters in {option} have one name. Give each its own.",
               option=option("covariate_raster"))
        )  # fmt: skip
    return paths


def input_paths(settings: Settings) -> list[Path]:
    """The measurements, the model and the covariate rasters, where they are files."""
    sources = given(settings, ("points", "model")).values()
    files = [as_path(each) for each in sources if isinstance(each, (str, os.PathLike))]
    return [*files, *raster_paths(settings).values()]


def numbers(values: float | Sequence[float] | None) -> list[float]:
    """One number, several or none, as a list."""
    return [] if values is None else np.asarray(values, dtype=float).ravel().tolist()


def names(values: str | Sequence[str] | None) -> list[str]:
    """One name, several or none, as a list."""
    return [values] if isinstance(values, str) else list(values or ())


def given(settings: Settings, wanted: Sequence[str]) -> dict[str, Any]:
    """Those of the wanted settings that are set. A switch that is off is not."""
    found = {name: settings.get(name) for name in wanted}
    return {
        name: value for name, value in found.items() if value is not None and value is not False
    }


def _check_placing(settings: Settings, kinds: list[str]) -> None:
    if len(kinds) > 1:
        raise conflict(*kinds)
    for name in given(settings, _RASTER_ONLY if kinds else ()):
        raise InputError(
            tr("{option} is for rasters; leave it out with {at}.",
               option=option(name), at=option(kinds[0]))
        )  # fmt: skip
    if kinds and settings.get("components") not in (None, False, True):
        raise InputError(
            tr("With {at} the components are columns: give {option} without a file.",
               at=option(kinds[0]), option=option("components"))
        )  # fmt: skip
    if kinds == ["over"] and settings.get("exact"):
        raise conflict("exact", "over")
    needs = {"at": _POINTS_ONLY + (() if kinds else ("output_layer",)), "over": ("over_layer",)}
    for kind in needs.keys() - kinds:
        for name in given(settings, needs[kind]):
            raise InputError(tr("{option} needs {at}.", option=option(name), at=option(kind)))


def _extras(settings: Settings) -> Extras:
    realisations = settings.get("realisations")
    if realisations is None and settings.get("simulations") is not None:
        realisations = 1
    return Extras(
        numbers(settings.get("threshold")),
        numbers(settings.get("quantile")),
        bool(settings.get("components")),
        realisations,
        settings.get("seed") or 0,
    )


def _to_rasters(settings: Settings) -> ToRasters:
    if settings.get("components") is True:
        raise InputError(tr("Set {option} to the raster to write.", option=option("components")))
    maps = MapRequest(
        _path(settings, "output"),
        _path(settings, "sd"),
        bool(settings.get("filter_noise")),
        bool(settings.get("exact")),
        bool(settings.get("cell_average")),
        _extras(settings),
        {kind: as_path(path) for kind, path in given(settings, _EXTRA_RASTERS).items()},
    )
    grid = GridRequest(
        settings.get("cell_size"), settings.get("extent"), max_distance=settings.get("max_distance")
    )
    mask = None
    if settings.get("mask") is not None:
        mask = Source(settings["mask"], settings.get("mask_layer"), prefix="mask_")
    return ToRasters(maps, grid, _path(settings, "like"), mask)


def _path(settings: Settings, name: str) -> Path | None:
    return None if settings.get(name) is None else as_path(settings[name])
