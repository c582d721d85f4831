"""From a fitted model to its file."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from ..covariance.detours import Detours
from ..covariance.functions import BasisFunctions
from ..covariance.local_field import LocalField
from ..covariance.prior import Prior
from ..data.sample import Sample
from ..data.stand_ins import StandIns
from ..data.standardised import StandardisedSample
from ..data.transform import UNBOUNDED, Bounds, BoxCox, Log, NormalScore, Transform
from ..data.trend import Trend
from ..geometry.plane import Plane
from ..geometry.space import Space
from ..geometry.sphere import Sphere
from ..geometry.stacked import Stacked
from ..options.table import FitOptions
from ..runtime.version import __version__
from ..solver.fitted_model import FittedModel
from .archive import write_archive
from .schema import FORMAT, VERSION

if TYPE_CHECKING:
    from ..geometry.barriers.barriers import Barriers


def write_model(model: FittedModel, path: Path) -> None:
    """The same model gives the same bytes."""
    document = {
        "format": FORMAT,
        "version": VERSION,
        "written_by": __version__,
        "sample": _sample(model.sample),
        "options": {name: getattr(model.options, name) for name in FitOptions.table()},
        **_treatment(model.standardised, model.bounds),
        "trend": _trend(model.trend),
        "covariance": {**_covariance(model.prior), "mixing": _mixing(model)},
        "details": model.details,
        "warnings": model.warnings,
    }
    write_archive(path, document)


def _sample(sample: Sample) -> dict[str, Any]:
    crs, axis = sample.crs, sample.crs.third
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
        "secondary": [
            {
                "name": each.name,
                "coordinates": each.coordinates,
                "values": each.values,
                "censoring": each.censoring,
            }
            for each in sample.secondary
        ],
    }


def _barriers(barriers: Barriers) -> dict[str, Any]:
    return {
        "space": _space(barriers.plane),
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
        "stand_ins": _stand_ins(standardised.stand_ins),
        "standardisation": {
            "centre": standardised.centre,
            "scale": standardised.scale,
            "weighting_nugget": standardised.weighting_nugget,
        },
    }


def _mixing(model: FittedModel) -> dict[str, Any] | None:
    if (mixing := model.prior.mixing) is None:
        return None
    secondary = [
        {
            "name": each.sample.name,
            **_treatment(each, getattr(each.transform, "bounds", UNBOUNDED)),
            "nugget": own.nugget,
            "local_variance": _local_field(own.local_variance),
            "local_nugget": _local_field(own.local_nugget),
        }
        for each, own in zip(model.secondary, mixing.secondary)
    ]
    return {"loadings": mixing.loadings, "secondary": secondary}


def _stand_ins(found: StandIns) -> dict[str, Any] | None:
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


def _space(space: Space) -> dict[str, Any]:
    if isinstance(space, Plane):
        place = {"origin": space.origin, "geographic": space.geographic}
        return {"type": "plane", **place, "stretch": space.stretch}
    if isinstance(space, Sphere):
        return {"type": "sphere", "stretch": space.stretch}
    if isinstance(space, Stacked):
        third = {"origin": space.origin, "rate": space.rate}
        return {"type": "stacked", "ground": _space(space.ground), **third}
    raise TypeError(f"the model file has no place for a {type(space).__name__}")


def _trend(trend: Trend) -> dict[str, Any]:
    return {
        "polynomial": trend.kind,
        "space": _space(trend.space),
        "centre": trend.centre,
        "scale": trend.scale,
        "covariates": [
            {
                "name": each.name,
                "centre": each.centre,
                "scale": each.scale,
                "classes": each.classes,
                "bend": each.bend,
            }
            for each in trend.covariates
        ],
        "columns": trend.kept,
    }


def _covariance(prior: Prior) -> dict[str, Any]:
    rule = prior.knots
    return {
        "space": _space(prior.space),
        "nugget": prior.nugget,
        "taper_range": prior.taper_range,
        "terms": [
            {
                "variance": term.variance,
                "kernel": term.kernel,
                "range": term.range,
                "taper": term.taper,
                "smoothness": term.smoothness,
            }
            for term in prior.terms
        ],
        "levels": [
            {
                "variance": level.variance,
                "is_local": level.local,
                "spacing": level.spacing,
                "origin": tuple(prior.space.lattice(level.spacing, level.origin).origin),
                "bump_radius": level.bump_radius,
                "relative_range": level.relative_range,
                "stretch": level.stretch,
                "weights": level.weights,
                "at_data": level.at_data,
                "loadings": level.loadings,
                "kernel": level.kernel,
            }
            for level in prior.levels
        ],
        "tracks": [{"variance": each.variance, "spacing": each.spacing} for each in prior.tracks],
        "paths": prior.detours and _paths(prior.detours),
        "gap_blend": prior.gap_blend,
        "knots": {
            "classical_points": rule.classical_points,
            "neighbourhoods": rule.neighbourhoods,
            "dense_points": rule.dense_points,
            "dense_radius": rule.dense_radius,
            "full_share": rule.full_share or prior.space.lattice_density,
            "blend": rule.blend,
            "most_knots": rule.most_knots,
            "most_linked": rule.most_linked,
        },
        "functions": _functions(prior.functions, prior.function_covariance),
        "local_variance": _local_field(prior.local_variance),
        "local_nugget": _local_field(prior.local_nugget),
        "local_stretch": _local_field(prior.local_stretch),
    }


def _paths(detours: Detours) -> dict[str, Any]:
    levels = [
        {"block": v.block, "variance": v.variance, "is_local": v.local} for v in detours.levels
    ]
    return {"bump_radius": detours.bump_radius, "levels": levels}


def _functions(
    functions: BasisFunctions | None, covariance: np.ndarray | None
) -> dict[str, Any] | None:
    if functions is None:
        return None
    return {
        "kernels": functions.kernels,
        "centres": functions.centres,
        "axes": functions.axes,
        "major": functions.major,
        "minor": functions.minor,
        "covariance": covariance,
    }


def _local_field(local: LocalField | None) -> dict[str, Any] | None:
    if local is None:
        return None
    return {
        "origin": local.origin,
        "spacing": local.spacing,
        "coefficients": local.coefficients,
        "chart": local.chart and local.chart.axes,
    }
