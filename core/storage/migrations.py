"""From each released format to the next.

A step works on plain documents, and spells out what its release took for granted. It must call no
other code of ours, which is free to change.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

import numpy as np

Document = dict[str, Any]

_EQUAL_WEIGHTS = 1e30  # a weighting nugget beside which no measurement's own error counts
_NEARLY_FLAT = 1e4  # the variance of a standardised coefficient that the data alone decide


def migrated(document: Document) -> Document:
    """Return the document in the present format."""
    while document["version"] in _STEPS:
        document = _STEPS[document["version"]](document)
    return document


def _from_1_to_2(old: Document) -> Document:
    """Return the document in format 2, which stores the standardisation and the lattices.

    Format 1 left the standardisation and the lattices to be worked out again when it opened.
    """
    sample = old["sample"]
    fit = old["fit"]
    trend = fit["trend"]
    prior = fit["prior"]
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
        "standardisation": {**_standardisation_of_1(old), "weighting_nugget": _EQUAL_WEIGHTS},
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
    """Return the document in format 3. In format 2 every level had the space's anisotropy."""
    covariance = old["covariance"]
    levels = _each(lambda level: {**level, "stretch": None}, covariance["levels"])
    return {**old, "version": 3, "covariance": {**covariance, "levels": levels}}


def _from_3_to_4(old: Document) -> Document:
    """Return the document in format 4, which adds censoring, bounds, outliers and tracks.

    In format 3 every value was taken as it is, with no bounds and on no track.
    """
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
    """Return the document in format 5, which adds a third axis, barriers and secondary data."""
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
            "paths": None,
            "mixing": None,
        },
    }


def _from_5_to_6(old: Document) -> Document:
    """Return the document in format 6, which gives each local field a chart.

    In format 5 the grid of every local field had all the axes of the space.
    """

    def uncharted(owner: Document) -> Document:
        names = "local_variance", "local_nugget", "local_stretch"
        return {**owner, **{n: {**owner[n], "chart": None} for n in names if owner.get(n)}}

    covariance = uncharted(old["covariance"])
    if mixing := covariance["mixing"]:
        covariance["mixing"] = {**mixing, "secondary": _each(uncharted, mixing["secondary"])}
    return {**old, "version": 6, "covariance": covariance}


def _from_6_to_7(old: Document) -> Document:
    """Return the document in format 7, which lists the components and drops the solver's rules.

    In format 6 each kind of component had a key of its own.
    """
    covariance = old["covariance"]
    mixing = covariance["mixing"]
    others = mixing["secondary"] if mixing else []
    components = _components_of_6(covariance)
    if mixing:
        components = _mixed_of_6(components, covariance)
    local = [
        {
            "variance": each["local_variance"],
            "nugget": each["local_nugget"],
            "anisotropy": each.get("local_stretch"),
            "space": None,
        }
        for each in (covariance, *others)
    ]
    details = dict(old["details"])
    if notes := details.get("secondary"):
        variables = _each(lambda each: {**each, "is_merged": False}, notes["variables"])
        details["secondary"] = {**notes, "variables": variables}
    sample = dict(old["sample"])
    sample["secondary"] = _each(lambda each: {**each, "tracks": None}, sample["secondary"])
    if old["standardisation"]["weighting_nugget"] in (None, _EQUAL_WEIGHTS):
        sample["errors"] = _errors_of_1(sample)
    return {
        **{key: value for key, value in old.items() if key != "stand_ins"},
        **_treatment_of_6(old),
        "version": 7,
        "sample": sample,
        "covariance": {"space": covariance["space"], "components": components, "local": local},
        "secondary": [{"name": v["name"], "merged": None, **_treatment_of_6(v)} for v in others],
        "details": details,
    }


def _treatment_of_6(old: Document) -> Document:
    scaling = old["standardisation"]
    if scaling["weighting_nugget"] is None:  # a model of format 1 that was saved again
        scaling = {**scaling, "weighting_nugget": _EQUAL_WEIGHTS}
    kept = {key: old[key] for key in ("transform", "bounds")}
    return {**kept, "pseudo_observations": old["stand_ins"], "standardisation": scaling}


def _component(
    family: str, variance: float, correlation: Document, local: str = "", **others: Any
) -> Document:
    metric = {"stretch": None, "rate": None, "has_ground": True}
    loading: Document = {"local": local, "covariate": None, "variables": []}
    return {
        "family": family,
        "variance": variance,
        "correlation": correlation,
        "metric": {key: others.get(key, value) for key, value in metric.items()},
        "loading": {key: others.get(key, value) for key, value in loading.items()},
    }


def _from_7_to_8(old: Document) -> Document:
    """Return the document in format 8.

    Before it, an outlier was an error for certain, no local field had a profile, and every
    covariate was part of the trend.
    """

    def with_profiles(fields: Document) -> Document:
        names = "variance", "nugget", "anisotropy"
        return {**fields, **{n: fields[n] and {**fields[n], "profile": None} for n in names}}

    trend, components = _without_bends(old["trend"], old["covariance"]["components"])
    covariance = {
        **old["covariance"],
        "components": [{**v, "loading": {**v["loading"], "shore_reach": 0.0}} for v in components],
        "local": _each(with_profiles, old["covariance"]["local"]),
    }
    details = old["details"]
    if details.get("quality"):
        unknown = {"without_lone": None, "without_covariates": None}
        details = {**details, "quality": {**details["quality"], **unknown}}
    return {
        **old,
        "version": 8,
        "options": {**old["options"], "covariate_effect": "linear"},
        "sample": {**old["sample"], "classes": []},
        "calibration": None,
        "trend": trend,
        "covariance": covariance,
        "features": None,
        "details": details,
    }


def _without_bends(old: Document, components: list[Document]) -> tuple[Document, list[Document]]:
    """Return format 7's trend and components, with each bend as the rank of a shrunk covariate.

    A bend was a second column of a covariate: a broken line in it, with a flat prior.
    """
    plain = [{key: v for key, v in each.items() if key != "bend"} for each in old["covariates"]]
    trend = {**old, "covariates": plain, "shrunk": None, "shore": None}
    if not (bent := [n for n, each in enumerate(old["covariates"]) if each["bend"]]):
        return trend, components
    count = len(bent)
    degree = ("none", "constant", "linear", "quadratic").index(old["polynomial"]) - 1
    column = math.comb(len(old["centre"]) + degree, degree) if degree >= 0 else 0
    bends = []  # their columns
    for each in old["covariates"]:
        column += len(each["classes"]) or 1
        bends += [column] * bool(each["bend"])
        column += bool(each["bend"])
    kept = [each for each in old["columns"] if each not in bends]
    # The attributes are four of a header, the straight columns, the ranks, and then the design.
    places = [
        4 + count + bends.index(each) if each in bends else 4 + 2 * count + kept.index(each)
        for each in old["columns"]
    ]
    trend["columns"] = [each - sum(bend < each for bend in bends) for each in kept]
    trend["shrunk"] = {
        "covariates": [plain[n] for n in bent],
        "ranks": [np.array(old["covariates"][n]["bend"], dtype=float).T for n in bent],
        "means": np.zeros(count),
        "covariance": np.eye(count),
        "effects": np.zeros(count),
        "slopes": np.zeros((2, count)),
        "slope_sds": np.zeros((2, count)),
        "convexity": 0.0,
    }

    def moved(each: Document) -> Document:
        if (column := each["loading"]["covariate"]) is None:
            return each
        return {**each, "loading": {**each["loading"], "covariate": places[column]}}

    components = list(map(moved, components))
    if ranks := [place for place in places if place < 4 + 2 * count]:
        straight = {"type": "straight", "columns": ranks, "weights": [1.0] * len(ranks)}
        main = [float(not n) for n in range(len(components[0]["loading"]["variables"]))]
        components.append(_component("bends", _NEARLY_FLAT, straight, variables=main))
    return trend, components


def _components_of_6(old: Document) -> list[Document]:
    found = [_component("nugget", old["nugget"], {"type": "nugget"}, "nugget")]
    for each in old["terms"]:
        term = {key: each[key] for key in ("kernel", "range", "taper", "smoothness")}
        term.update(type="term", taper_range=old["taper_range"])
        found.append(_component("terms", each["variance"], term, "variance"))
    found += [_level_of_6(each, old["space"]) for each in old["levels"]]
    for each in old["tracks"]:
        family, local = ("offsets", "") if each["spacing"] == np.inf else ("drifts", "variance")
        track = {"type": "track", "spacing": each["spacing"]}
        found.append(_component(family, each["variance"], track, local))
    if paths := old["paths"]:
        blocks = [each["block"] for each in paths["levels"]]
        ladder = {"type": "paths", "blocks": blocks, "bump_radius": paths["bump_radius"]}
        for number, each in enumerate(paths["levels"]):
            level = {**ladder, "number": number, "is_complete": False}
            local = "variance" if each["is_local"] else ""
            found.append(_component("paths", each["variance"], level, local, stretch=[0.0, 0.0]))
    if chosen := old["functions"]:
        functions = {key: value for key, value in chosen.items() if key != "covariance"}
        selected = {"type": "functions", "functions": functions, "covariance": chosen["covariance"]}
        found.append(_component("functions", 1.0, selected))
    return found


def _level_of_6(old: Document, space: Document) -> Document:
    """Return a level with its weights on the ground and third axis as a metric and a family."""
    keys = "spacing", "bump_radius", "relative_range", "kernel", "origin", "at_data"
    level = {"type": "level", **{key: old[key] for key in keys}}
    family = "levels"
    others = {"stretch": old["stretch"]}
    if old["weights"] is not None:
        ground, third = old["weights"]
        others.update(rate=third * space["rate"], has_ground=bool(ground))
        family = "shared" if not ground else "levels" if third else "lasting"
    if old["at_data"]:
        family = "stations"
    if old["loadings"]:  # they were 1 for one column of the design, and 0 for the others
        others["covariate"] = old["loadings"].index(1.0)
        family = f"slope {others['covariate']}"
    return _component(family, old["variance"], level, "variance" * old["is_local"], **others)


def _mixed_of_6(components: list[Document], old: Document) -> list[Document]:
    """Return a component for each factor of each scale, and a nugget for each variable.

    The first scale was what values at one place share, and the main variable's nugget held it.
    """
    loadings = old["mixing"]["loadings"]  # (scales, variables, factors)
    nugget, *scales = components
    reach = old["taper_range"]
    term = {"kernel": "wendland2", "range": 1e-5 * reach, "taper": None, "smoothness": 1.5}
    term.update(type="term", taper_range=reach)
    scales.insert(0, _component("nugget", 1.0, term, "variance"))
    if len(scales) != len(loadings):
        raise ValueError("the loadings do not match the scales")
    nuggets = [max(nugget["variance"] - float(loadings[0, 0] @ loadings[0, 0]), 0.0)]
    nuggets += [each["nugget"] for each in old["mixing"]["secondary"]]
    parts = [(nugget, *each) for each in zip(nuggets, np.eye(len(nuggets)))]
    for factor in loadings.transpose(2, 0, 1):
        parts += [(scale, 1.0, row) for scale, row in zip(scales, factor) if row.any()]
    return [
        {**scale, "variance": variance, "loading": {**scale["loading"], "variables": row.tolist()}}
        for scale, variance, row in parts
    ]


def _errors_of_1(sample: Document) -> np.ndarray | None:
    """Return errors that keep format 1's copied rows as copies; their own had no weight."""
    if sample["errors"] is None:
        return None
    covariates = [each["values"] for each in sample["covariates"]]
    order, is_first = _copies(sample["values"], covariates, sample)
    errors = np.empty(len(order))
    errors[order] = sample["errors"][order[is_first]][np.cumsum(is_first) - 1]
    return errors


def _copies(values: np.ndarray, covariates: Any, sample: Document) -> tuple[np.ndarray, np.ndarray]:
    """Return the rows' sorted order, and flags for those that do not repeat the one before."""
    x, y = sample["coordinates"].T
    if sample["crs"]["geographic"]:
        x = np.where(abs(y) == 90, 0, x % 360)
    keys = [values, *covariates, x, y]
    order = np.lexsort(keys)
    differs = np.any([key[order[1:]] != key[order[:-1]] for key in keys], axis=0)
    return order, np.append(True, differs)


def _standardisation_of_1(old: Document) -> Document:
    """Return the mean and SD of format 1's transformed values, counting copied rows once."""
    sample = old["sample"]
    transform = old["transform"]
    centred = old["options"]["trend"] != "none"
    values = sample["values"]
    if transform["type"] == "log":
        values = np.log(np.maximum(values, np.finfo(float).tiny))
    elif transform["type"] == "box-cox":
        power = transform["power"]
        values = ((np.maximum(values, 0) / transform["unit"]) ** power - 1) / power
    elif transform["type"] == "normal-score":
        values = np.interp(values, transform["values"], transform["scores"])
    order, is_first = _copies(values, sample["covariates"]["items"].values(), sample)
    values = values[order[is_first]]
    if centred and values.min() == values.max():
        return {"centre": float(values[0]), "scale": 0.0}
    largest = np.abs(values).max() or 1.0
    centre = np.mean(values / largest) if centred else 0.0
    spread = np.sqrt(np.mean((values / largest - centre) ** 2))
    return {"centre": float(centre * largest), "scale": float(spread * largest)}


def _untyped(record: Document) -> Document:
    return {key: value for key, value in record.items() if key != "type"}


def _each(convert: Callable[[Document], Document], records: Any) -> Any:
    """Return a list with each record converted. Anything else is left for the schema to refuse."""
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
    6: _from_6_to_7,
    7: _from_7_to_8,
}
