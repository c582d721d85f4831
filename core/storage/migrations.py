"""From each released format to the next.

A step works on plain documents, and spells out what its release took for granted. It must call no
other code of ours, which is free to change.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

Document = dict[str, Any]


def migrated(document: Document) -> Document:
    """The document in the present format."""
    while document["version"] in _STEPS:
        document = _STEPS[document["version"]](document)
    return document


def _from_1_to_2(old: Document) -> Document:
    """Format 1 left the standardisation and the lattices to be worked out again when it opened."""
    sample, fit = old["sample"], old["fit"]
    trend, prior = fit["trend"], fit["prior"]
    on_sphere = prior["space"]["type"] == "sphere"
    transform = old["transform"]
    functions = prior["functions"]
    if functions is not None:
        functions = {**_untyped(functions), "covariance": prior["function_covariance"]}
    elif prior["function_covariance"] is not None:
        raise ValueError("a covariance without its functions")
    lattice = {"origin": [0.0] * (1 if on_sphere else 2), "bump_radius": 1.8, "relative_range": 3.6}
    return {
        "format": old["format"],
        "version": 2,
        "written_by": old["written_by"],
        "sample": {
            "name": sample["name"],
            "crs": _untyped(sample["crs"]),
            "coordinates": sample["coordinates"],
            "values": sample["values"],
            "errors": sample["error"],
            "covariates": [
                {"name": name, "values": values}
                for name, values in sample["covariates"]["items"].items()
            ],
        },
        "options": _untyped(old["options"]),
        "transform": {"type": "none"} if transform["type"] == "identity" else transform,
        "standardisation": {**_standardisation_of_1(old), "weighting_nugget": None},
        "trend": {
            "polynomial": trend["kind"],
            "space": trend["space"],
            "centre": trend["centre"],
            "scale": trend["scale"],
            "covariates": _each(_untyped, trend["covariates"]),
            "columns": trend["kept"],
        },
        "covariance": {
            "space": prior["space"],
            "nugget": prior["nugget"],
            "taper_range": prior["taper_range"],
            "terms": _each(_untyped, prior["terms"]),
            "levels": _each(
                lambda level: {
                    "variance": level["variance"],
                    "is_local": level["local"],
                    "spacing": level["spacing"],
                    **lattice,
                },
                prior["levels"],
            ),
            "knots": {
                "classical_points": 1000,
                "neighbourhoods": 7.0,
                "dense_points": 40,
                "dense_radius": 2.1,
                "full_share": 0.8 if on_sphere else 0.97,
                "blend": 0.2,
            },
            "functions": functions,
            **{
                name: None if prior[name] is None else _untyped(prior[name])
                for name in ("local_variance", "local_nugget", "local_stretch")
            },
        },
        "details": _without_maps(fit["details"]),
        "warnings": old["warnings"],
    }


def _from_2_to_3(old: Document) -> Document:
    """In format 2 every level had the space's stretch, and regions' bands did not widen in gaps."""
    covariance = old["covariance"]
    levels = _each(lambda level: {**level, "stretch": None}, covariance["levels"])
    return {**old, "version": 3, "covariance": {**covariance, "levels": levels, "gap_blend": 0.0}}


def _from_3_to_4(old: Document) -> Document:
    """In format 3 every value was taken as it is, with no bounds and on no track."""
    return {
        **old,
        "version": 4,
        "sample": {**old["sample"], "censoring": None, "tracks": None},
        "options": {"transform": "none", **old["options"], "outliers": "keep"},
        "bounds": {"low": None, "high": None},
        "stand_ins": None,
        "covariance": {**old["covariance"], "tracks": []},
    }


def _from_4_to_5(old: Document) -> Document:
    """Format 4 had no third axis, no barriers and no secondary variables."""
    covariance = old["covariance"]
    straight = _each(lambda covariate: {**covariate, "bend": []}, old["trend"]["covariates"])
    plain: Document = {"weights": None, "at_data": False, "loadings": [], "kernel": "wendland2"}
    return {
        **old,
        "version": 5,
        "sample": {**old["sample"], "third_axis": None, "barriers": None, "secondary": []},
        "trend": {**old["trend"], "covariates": straight},
        "covariance": {
            **covariance,
            "levels": _each(lambda level: {**level, **plain}, covariance["levels"]),
            "knots": {**covariance["knots"], "most_knots": 0.0, "most_linked": 0},
            "paths": None,
            "mixing": None,
        },
    }


def _from_5_to_6(old: Document) -> Document:
    """In format 5 the grid of every local field had all the axes of the space."""

    def uncharted(owner: Document) -> Document:
        names = "local_variance", "local_nugget", "local_stretch"
        return {**owner, **{n: {**owner[n], "chart": None} for n in names if owner.get(n)}}

    covariance = uncharted(old["covariance"])
    if mixing := covariance["mixing"]:
        covariance["mixing"] = {**mixing, "secondary": _each(uncharted, mixing["secondary"])}
    return {**old, "version": 6, "covariance": covariance}


def _standardisation_of_1(old: Document) -> Document:
    """The mean and SD of the transformed values, with a row that repeats another counted once."""
    sample, transform, centred = old["sample"], old["transform"], old["options"]["trend"] != "none"
    values, (x, y) = sample["values"], sample["coordinates"].T
    if transform["type"] == "log":
        values = np.log(np.maximum(values, np.finfo(float).tiny))
    elif transform["type"] == "box-cox":
        power = transform["power"]
        values = ((np.maximum(values, 0) / transform["unit"]) ** power - 1) / power
    elif transform["type"] == "normal-score":
        values = np.interp(values, transform["values"], transform["scores"])
    if sample["crs"]["geographic"]:
        x = np.where(abs(y) == 90, 0, x % 360)
    keys = [values, *sample["covariates"]["items"].values(), x, y]
    order = np.lexsort(keys)
    differs = np.any([key[order[1:]] != key[order[:-1]] for key in keys], axis=0)
    values = values[order[np.append(True, differs)]]
    if centred and values.min() == values.max():
        return {"centre": float(values[0]), "scale": 0.0}
    largest = np.abs(values).max() or 1.0
    centre = np.mean(values / largest) if centred else 0.0
    spread = np.sqrt(np.mean((values / largest - centre) ** 2))
    return {"centre": float(centre * largest), "scale": float(spread * largest)}


def _untyped(record: Document) -> Document:
    return {key: value for key, value in record.items() if key != "type"}


def _each(convert: Callable[[Document], Document], records: Any) -> Any:
    """Anything but a list is left for the schema to refuse."""
    return [convert(record) for record in records] if isinstance(records, list) else records


def _without_maps(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _without_maps(item) for key, item in value["items"].items()}
    return [_without_maps(item) for item in value] if isinstance(value, list) else value


_STEPS: dict[int, Callable[[Document], Document]] = {
    1: _from_1_to_2,
    2: _from_2_to_3,
    3: _from_3_to_4,
    4: _from_4_to_5,
    5: _from_5_to_6,
}
