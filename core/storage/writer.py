"""From a fitted model to its file."""

from __future__ import annotations

from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np

from ..data.observations import PseudoObservations
from ..data.sample import Sample
from ..data.standardised import StandardisedSample
from ..data.transform import UNBOUNDED, Bounds, BoxCox, Log, NormalScore, Transform
from ..data.trend import Trend
from ..geometry.barriers.barriers import Barriers
from ..kriging.fitted_model import FittedModel
from ..options.table import FitOptions
from ..runtime.version import __version__
from .archive import write_archive
from .components import covariance_document, space_document
from .schema import FORMAT, VERSION


def write_model(model: FittedModel, path: Path) -> None:
    """Write a model to a file. The same model gives the same bytes."""
    document = {
        "format": FORMAT,
        "version": VERSION,
        "written_by": __version__,
        "sample": _sample(model.sample),
        "options": {name: getattr(model.options, name) for name in FitOptions.table()},
        **_treatment(model.standardised, model.bounds),
        "trend": _trend(model.trend),
        "covariance": covariance_document(model.covariance),
        "secondary": [_secondary(each, model.sample) for each in model.secondary],
        "features": model.features and vars(model.features),
        "calibration": model.calibration and vars(model.calibration),
        "details": model.details,
        "warnings": model.warnings,
    }
    write_archive(path, document)


def _sample(sample: Sample) -> dict[str, Any]:
    crs = sample.crs
    axis = sample.crs.third
    return {
        "name": sample.name,
        "crs": {"wkt": crs.wkt, "geographic": crs.geographic, "unit": crs.unit},
        "third_axis": axis
        and {"kind": axis.kind, "name": axis.name, "is_date": axis.is_date, "rate": axis.rate},
        "coordinates": sample.coordinates,
        "values": sample.values,
        "errors": sample.error,
        "covariates": [{"name": name, "values": each} for name, each in sample.covariates.items()],
        "censoring": sample.censoring,
        "tracks": sample.tracks,
        "barriers": sample.barriers and _barriers(sample.barriers),
        "secondary": [_other_sample(each) for each in sample.secondary],
        "classes": sample.classes,
    }


def _other_sample(sample: Sample) -> dict[str, Any]:
    return {
        "name": sample.name,
        "coordinates": sample.coordinates,
        "values": sample.values,
        "censoring": sample.censoring,
        "tracks": sample.tracks,
    }


def _barriers(barriers: Barriers) -> dict[str, Any]:
    return {
        "space": space_document(barriers.plane),
        "box": barriers.box,
        "spacing": barriers.spacing,
        "shore": barriers.shore,
        "walls": barriers.walls,
        "extent": barriers.extent,
    }


def _treatment(standardised: StandardisedSample, bounds: Bounds) -> dict[str, Any]:
    return {
        "transform": _transform(standardised.transform.unbounded),
        "bounds": bounds.as_facts(),
        "pseudo_observations": _pseudo_observations(standardised.pseudo_observations),
        "standardisation": {
            "centre": standardised.centre,
            "scale": standardised.scale,
            "weighting_nugget": standardised.weighting_nugget,
        },
    }


def _secondary(layer: StandardisedSample, main: Sample) -> dict[str, Any]:
    """Return the document of a secondary variable: one of the sample's, or a merger of several."""
    is_given = any(each.name == layer.sample.name for each in main.secondary)
    return {
        "name": layer.sample.name,
        "merged": None if is_given else _other_sample(layer.sample),
        **_treatment(layer, getattr(layer.transform, "bounds", UNBOUNDED)),
    }


def _pseudo_observations(found: PseudoObservations) -> dict[str, Any] | None:
    if not len(found):
        return None
    return {
        "rows": found.rows.astype(np.int64),
        "values": found.values,
        "errors": found.errors,
        "outliers": found.is_outlier,
    }


def _transform(transform: Transform) -> dict[str, Any]:
    if isinstance(transform, BoxCox):
        return {"type": "box-cox", "power": transform.power, "unit": transform.unit}
    if isinstance(transform, NormalScore):
        return {"type": "normal-score", "values": transform.values, "scores": transform.scores}
    return {"type": {Transform: "none", Log: "log"}[type(transform)]}


def _trend(trend: Trend) -> dict[str, Any]:
    return {
        "polynomial": trend.kind,
        "space": space_document(trend.space),
        "centre": trend.centre,
        "scale": trend.scale,
        "covariates": list(map(asdict, trend.covariates)),
        "columns": trend.kept,
        "shrunk": trend.shrunk and asdict(trend.shrunk),
        "shore": trend.shore and trend.shore.pieces,
    }
