"""A covariance model in the file: its list of components, and its local fields."""

from __future__ import annotations

from dataclasses import asdict, fields
from typing import Any

from ..covariance.components import Component, Correlation, Loading, Nugget
from ..covariance.effects import CurvedEffects, StraightEffects
from ..covariance.functions import BasisFunctions, SelectedFunctions
from ..covariance.levels import Level
from ..covariance.local_field import LocalField, LocalFields
from ..covariance.model import CovarianceModel
from ..covariance.paths import PathLevel
from ..covariance.terms import Term
from ..covariance.tracks import TrackEffect
from ..geometry.barriers.barriers import Barriers
from ..geometry.chart import Chart
from ..geometry.metric import Metric
from ..geometry.plane import Plane
from ..geometry.space import Space
from ..geometry.sphere import Sphere
from ..geometry.stacked import Stacked

Document = dict[str, Any]

# Each kind of correlation by its "type" in the file. `schema.py` has the keys of each.
_KINDS: dict[str, Any] = {
    "nugget": Nugget,
    "term": Term,
    "level": Level,
    "functions": SelectedFunctions,
    "track": TrackEffect,
    "paths": PathLevel,
    "straight": StraightEffects,
    "curved": CurvedEffects,
}
_FIELDS = ("variance", "nugget", "anisotropy")


def covariance_document(model: CovarianceModel) -> Document:
    """Return what the file holds of it."""
    components = [
        {
            "family": each.family,
            "variance": each.variance,
            "correlation": _correlation_document(each.correlation),
            "metric": asdict(each.metric),
            "loading": asdict(each.loading),
        }
        for each in model.components
    ]
    local = [
        {
            **{name: _field_document(getattr(each, name)) for name in _FIELDS},
            "space": each.space and space_document(each.space),
        }
        for each in model.local
    ]
    return {"space": space_document(model.space), "components": components, "local": local}


def covariance_of(document: Document, barriers: Barriers | None) -> CovarianceModel:
    """Invert `covariance_document`. The barriers are the sample's."""
    components = (
        Component(
            each["family"],
            _correlation_of(each["correlation"], barriers),
            each["variance"],
            Metric(**_with_tuples(each["metric"])),
            Loading(**_with_tuples(each["loading"])),
        )
        for each in document["components"]
    )
    local = (
        LocalFields(
            **{name: _field_of(each[name]) for name in _FIELDS},
            space=each["space"] and space_of(each["space"]),
        )
        for each in document["local"]
    )
    return CovarianceModel(space_of(document["space"]), tuple(components), tuple(local))


def space_document(space: Space) -> Document:
    """Return what the file holds of a space."""
    if isinstance(space, Stacked):
        third = {"origin": space.origin, "rate": space.rate}
        return {"type": "stacked", "ground": space_document(space.ground), **third}
    if isinstance(space, Plane):
        place = {"origin": space.origin, "geographic": space.geographic}
        return {"type": "plane", **place, "stretch": space.stretch}
    if isinstance(space, Sphere):
        return {"type": "sphere", "stretch": space.stretch}
    raise TypeError(f"the model file has no place for a {type(space).__name__}")


def space_of(document: Document) -> Space:
    """Invert `space_document`."""
    if document["type"] == "stacked":
        return Stacked(space_of(document["ground"]), document["origin"], document["rate"])
    a, b = document["stretch"]
    if document["type"] == "sphere":
        return Sphere((a, b))
    x, y = document["origin"]
    return Plane((x, y), document["geographic"], (a, b))


def _correlation_document(correlation: Any) -> Document:
    names = {kind: name for name, kind in _KINDS.items()}
    found = {
        each.name: getattr(correlation, each.name) for each in fields(correlation) if each.init
    }
    found.pop("barriers", None)
    if "functions" in found:
        found["functions"] = asdict(found["functions"])
    return {"type": names[type(correlation)], **found}


def _correlation_of(document: Document, barriers: Barriers | None) -> Correlation:
    found = _with_tuples(document)
    kind = _KINDS[found.pop("type")]
    if kind is PathLevel:
        found["barriers"] = barriers
    if "functions" in found:
        found["functions"] = BasisFunctions(**found["functions"])
    return kind(**found)


def _with_tuples(document: Document) -> Document:
    return {key: tuple(v) if isinstance(v, list) else v for key, v in document.items()}


def _field_document(field: LocalField | None) -> Document | None:
    if field is None:
        return None
    return {
        "origin": field.origin,
        "spacing": field.spacing,
        "coefficients": field.coefficients,
        "chart": field.chart and field.chart.axes,
        "profile": _field_document(field.profile),
    }


def _field_of(document: Document | None) -> LocalField | None:
    if document is None:
        return None
    chart = None if document["chart"] is None else Chart(document["chart"])
    grid = document["origin"], document["spacing"], document["coefficients"]
    return LocalField(*grid, chart, _field_of(document["profile"]))
