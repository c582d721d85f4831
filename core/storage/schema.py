"""The keys of the present format, and what each may hold.

They are the format's own, so no rename in the code touches them. A change to a key or to its
meaning needs a new VERSION and a step in `migrations.py`.

A rule is a dict (exactly these keys), a list (any number of such items), a tuple (any one of these
rules), a function (true of the value), or else the one value that is allowed.
"""

from __future__ import annotations

import math
import re
import sys
from collections.abc import Callable
from typing import Any

import numpy as np

FORMAT = "taperkrig-model"
VERSION = 8

_HUGE = 1e150  # whose square is still a number


def _number(low: float = -_HUGE, high: float = _HUGE) -> Callable[[Any], bool]:
    return lambda value: type(value) in (int, float) and low <= value <= high


def _of_type(kind: type) -> Callable[[Any], bool]:
    return lambda value: type(value) is kind


def _array(kind: str, *dimensions: int) -> Callable[[Any], bool]:
    def holds(value: Any) -> bool:
        shaped = isinstance(value, np.ndarray) and value.ndim in dimensions
        return shaped and value.dtype.kind == kind and (kind != "f" or np.isfinite(value).all())

    return holds


def _has_gaps(value: Any) -> bool:
    """Return whether it is a column of numbers, among which NaN may stand."""
    is_array = isinstance(value, np.ndarray) and value.dtype.kind == "f"
    return is_array and _COLUMN(value[~np.isnan(value)]) and value.ndim == 1


def _is_index(value: Any) -> bool:
    return type(value) is int and value >= 0


def _is_wkt(value: Any) -> bool:
    return isinstance(value, str) and bool(re.fullmatch(r"(?s)(\s*\w+\s*[\[(].*[\])]\s*)?", value))


_TEXT = _of_type(str)
_SWITCH = _of_type(bool)
_WHOLE = _of_type(int)
_NUMBER = _number()
_LENGTH = _number(1 / _HUGE)
_VARIANCE = _number(0)
# In the data's own units, which may be as extreme as a number can be.
_VALUE = _number(-sys.float_info.max, sys.float_info.max)
_SIZE = _number(0, math.inf)
_COLUMN = _array("f", 1)
_TABLE = _array("f", 2)
_TAPERS = ("spherical", "cubic", "wendland1", "wendland2", "pentaspherical", "pentawendland1",
           "pentawendland2")  # fmt: skip
_STRETCH = [_number(-50, 50)]

_GROUND = (
    {"type": "plane", "origin": [_NUMBER], "geographic": _SWITCH, "stretch": _STRETCH},
    {"type": "sphere", "stretch": _STRETCH},
)
_SPACE = (*_GROUND, {"type": "stacked", "ground": _GROUND, "origin": _NUMBER, "rate": _LENGTH})
_THIRD_AXIS = {"kind": ("time", "z"), "name": _TEXT, "is_date": _SWITCH, "rate": (None, _LENGTH)}
_PROFILE = {
    "origin": _COLUMN, "spacing": _LENGTH, "coefficients": _TABLE, "chart": None, "profile": None,
}  # fmt: skip
_LOCAL_FIELD = (
    None,
    {
        "origin": _COLUMN,
        "spacing": _LENGTH,
        "coefficients": _array("f", 3, 4, 5),
        "chart": (None, _TABLE),
        "profile": (None, _PROFILE),
    },
)
_LASSO_PATH = {
    "penalties": [_SIZE], "counts": [_WHOLE], "cv_error": (None, [_SIZE]), "chosen": [_SIZE],
}  # fmt: skip
_VARIOGRAM_MODEL = {
    "covariance": _TEXT, "range": _SIZE, "sill": _SIZE, "nugget": _SIZE,
    "smoothness": (None, _SIZE), "taper": (None, _TEXT),
}  # fmt: skip
_QUALITY = {
    "rmse": _NUMBER, "median_error": _NUMBER, "explained": _NUMBER,
    "explained_transformed": (None, _NUMBER), "points": lambda n: _WHOLE(n) and n > 0,
    "inside": _WHOLE, "distance": _NUMBER,
    "without_lone": (None, {"count": _WHOLE, "rmse": _NUMBER, "explained": _NUMBER}),
    "without_covariates": (None, _NUMBER),
}  # fmt: skip
_CLASS_QUALITY = {
    "points": _QUALITY["points"], "distance": _NUMBER, "right": _NUMBER, "right_expected": _NUMBER,
    "right_by_shares": _NUMBER, "brier": _NUMBER, "brier_by_shares": _NUMBER,
}  # fmt: skip


def _is_pair(value: Any) -> bool:
    return follows(value, [_TEXT]) and len(value) == 2


_READING = {"where": [_is_pair], "nodata": [_of_type(float)], "bands": [_is_pair]}
_OF_BARRIERS = {"ashore": _WHOLE, "empty": _WHOLE}
_OF_SECONDARY = {
    "gain": (None, _NUMBER),
    "variables": [
        {
            "name": _TEXT, "points": _WHOLE, "transform": _TEXT, "is_used": _SWITCH,
            "is_merged": _SWITCH,
            "correlations": [{"distance": _NUMBER, "correlation": _NUMBER}],
        }
    ],
}  # fmt: skip


_OF_COVARIATE = {
    "name": _TEXT, "sd": _SIZE, "at": ([_VALUE], [_TEXT]), "curve": [_VALUE], "low": [_VALUE],
    "high": [_VALUE], "coefficients": [_VALUE], "errors": [_SIZE],
}  # fmt: skip


def _is_details(value: Any) -> bool:
    """Return whether the notes on the fit are valid, checking only those that are read again."""
    return (
        isinstance(value, dict)
        and follows(value.get("lasso_path"), (None, _LASSO_PATH))
        and follows(value.get("variogram_model"), (None, _VARIOGRAM_MODEL))
        and follows(value.get("fitted_locations"), (None, _WHOLE))
        and follows(value.get("transform_gain"), (None, _NUMBER))
        and follows(value.get("outlier_rows"), (None, [_WHOLE]))
        and follows(value.get("supported_rows"), (None, [_WHOLE]))
        and follows(value.get("barrier_evidence"), (None, _NUMBER))
        and follows(value.get("trend_share"), (None, _NUMBER))
        and follows(value.get("quality"), (None, _QUALITY, _CLASS_QUALITY))
        and follows(value.get("reading"), (None, _READING, {**_READING, "barriers": _OF_BARRIERS}))
        and follows(value.get("band_series"), (None, [_TEXT]))
        and follows(value.get("covariates"), (None, [_OF_COVARIATE]))
        and follows(value.get("secondary"), (None, _OF_SECONDARY))
    )


_TREATMENT = {  # of a variable's values
    "transform": (
        {"type": ("none", "log")},
        {"type": "box-cox", "power": _number(1e-3, 10), "unit": _VALUE},
        {"type": "normal-score", "values": [_VALUE], "scores": [_number(-50, 50)]},
    ),
    "bounds": {"low": (None, _VALUE), "high": (None, _VALUE)},
    "pseudo_observations": (
        None,
        {"rows": _array("i", 1), "values": _COLUMN, "errors": _COLUMN, "outliers": _array("b", 1)},
    ),
    "standardisation": {
        "centre": _VALUE,
        "scale": _number(0, sys.float_info.max),
        "weighting_nugget": _VARIANCE,
    },
}
_BARRIERS = {
    "space": _GROUND[0], "box": _TABLE, "spacing": _LENGTH, "shore": _TABLE, "walls": _TABLE,
    "extent": _TABLE,
}  # fmt: skip
_OTHER_SAMPLE = {
    "name": _TEXT,
    "coordinates": _TABLE,
    "values": _COLUMN,
    "censoring": (None, _array("i", 1)),
    "tracks": (None, _TABLE),
}
_FUNCTIONS = {
    "kernels": _array("U", 1), "centres": _TABLE, "axes": _TABLE, "major": _COLUMN,
    "minor": _COLUMN,
}  # fmt: skip
_EFFECTS = {"columns": [_is_index], "weights": [_VARIANCE]}
_COVARIATE = {"name": _TEXT, "centre": _VALUE, "scale": _VALUE, "classes": [_TEXT]}
_SHRUNK = {
    "covariates": [_COVARIATE], "ranks": [_TABLE], "means": _COLUMN, "covariance": _TABLE,
    "effects": _COLUMN, "slopes": _TABLE, "slope_sds": _TABLE, "convexity": _NUMBER,
}  # fmt: skip
_CORRELATION = (
    {"type": "nugget"},
    {
        "type": "term",
        "kernel": (*_TAPERS, "exponential", "gaussian", "matern"),
        "range": _LENGTH,
        "taper": (None, *_TAPERS),
        "taper_range": (_LENGTH, math.inf),
        "smoothness": _number(1 / _HUGE, 100),
    },
    {
        "type": "level",
        "spacing": _LENGTH,
        "bump_radius": _number(1, 4),
        "relative_range": _number(1, 10),
        "kernel": ("wendland2", "pentawendland2"),
        "origin": [_NUMBER],
        "at_data": _SWITCH,
    },
    {"type": "functions", "functions": _FUNCTIONS, "covariance": _TABLE},
    {"type": "straight", **_EFFECTS},
    {"type": "curved", **_EFFECTS, "knots": _TABLE, "usual_miss": _number(0, 1)},
    {"type": "track", "spacing": (_LENGTH, math.inf)},
    {
        "type": "paths",
        "blocks": [lambda n: _WHOLE(n) and 0 < n < 2**20],
        "number": _is_index,
        "is_complete": _SWITCH,
        "bump_radius": _number(1, 4),
    },
)
_COMPONENT = {
    "family": _TEXT,
    "variance": _VARIANCE,
    "correlation": _CORRELATION,
    "metric": {"stretch": (None, _STRETCH), "rate": (None, _number(0)), "has_ground": _SWITCH},
    "loading": {
        "local": ("", "variance", "nugget"),
        "covariate": (None, _is_index),
        "variables": [_NUMBER],
        "shore_reach": _number(0),
    },
}
_LOCAL = {
    "variance": _LOCAL_FIELD,
    "nugget": _LOCAL_FIELD,
    "anisotropy": _LOCAL_FIELD,
    "space": (None, _SPACE),
}
_FEATURES = {
    "places": _TABLE, "values": _COLUMN, "sds": _COLUMN, "rises": _COLUMN,
    "chances": _TABLE, "shapes": _array("f", 4),
}  # fmt: skip

SCHEMA = {
    "format": FORMAT,
    "version": VERSION,
    "written_by": _TEXT,
    "sample": {
        "name": _TEXT,
        "crs": {"wkt": _is_wkt, "geographic": _SWITCH, "unit": _TEXT},
        "third_axis": (None, _THIRD_AXIS),
        "coordinates": _TABLE,
        "values": _COLUMN,
        "errors": (None, _COLUMN),
        "covariates": [{"name": _TEXT, "values": (_has_gaps, _array("U", 1))}],
        "censoring": (None, _array("i", 1)),
        "tracks": (None, _TABLE),
        "barriers": (None, _BARRIERS),
        "secondary": [_OTHER_SAMPLE],
        "classes": [_TEXT],
    },
    "options": _of_type(dict),  # by their released names; the table of options checks them
    **_TREATMENT,
    "trend": {
        "polynomial": ("none", "constant", "linear", "quadratic"),
        "space": _SPACE,
        "centre": [_NUMBER],
        "scale": _LENGTH,
        "covariates": [_COVARIATE],
        "columns": [_WHOLE],
        "shrunk": (None, _SHRUNK),
        "shore": (None, _TABLE),
    },
    "covariance": {"space": _SPACE, "components": [_COMPONENT], "local": [_LOCAL]},
    "secondary": [{"name": _TEXT, "merged": (None, _OTHER_SAMPLE), **_TREATMENT}],
    "features": (None, _FEATURES),
    "calibration": (None, {"shares": _COLUMN, "weights": _COLUMN}),
    "details": _is_details,
    "warnings": [_TEXT],
}


def follows(value: Any, rule: Any) -> bool:
    """Return whether a value obeys a rule."""
    if isinstance(rule, dict):
        has_keys = isinstance(value, dict) and value.keys() == rule.keys()
        return has_keys and all(follows(value[key], rule[key]) for key in rule)
    if isinstance(rule, list):
        return isinstance(value, list) and all(follows(item, rule[0]) for item in value)
    if isinstance(rule, tuple):
        return any(follows(value, each) for each in rule)
    return bool(rule(value)) if callable(rule) else type(value) is type(rule) and value == rule
