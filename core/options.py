"""The choices a user can make about the fit. Light, so that front ends can import it at start."""

from __future__ import annotations

import math
from dataclasses import dataclass

from .errors import InputError
from .messages import option, tr

CHOICES = {
    "method": ("auto", "lasso-em", "taper", "low-rank"),
    "covariance": ("exponential", "spherical", "cubic", "gaussian", "matern"),
    "taper": ("spherical", "wendland1", "wendland2"),
    "trend": ("none", "constant", "linear", "quadratic", "selected"),
    "basis": ("lasso", "bisquare"),
    "basis_kernels": ("cubic", "spherical", "wendland1", "wendland2", "bisquare"),
    "transform": ("none", "log", "box-cox", "normal-score"),
}
_POSITIVE = ("taper_range", "range", "sill", "smoothness", "basis_ranges")
_NOT_NEGATIVE = ("nugget", "levels", "seed")


@dataclass(frozen=True)
class FitOptions:
    """None means "find it from the data". Lengths are in CRS units, or metres on the sphere."""

    method: str = "auto"
    taper_range: float | None = None
    levels: int | None = None  # of the multiresolution basis
    covariance: str | None = None
    range: float | None = None  # along the major axis
    sill: float | None = None  # partial: without the nugget
    nugget: float | None = None
    smoothness: float | None = None  # of the Matérn covariance
    anisotropy: tuple[float, float] | None = None  # azimuth of the major axis, major / minor
    trend: str | None = None
    taper: str | None = None
    basis: str = "lasso"  # of the low-rank method
    basis_kernels: tuple[str, ...] | None = None
    basis_ranges: tuple[float, ...] | None = None
    transform: str = "none"
    seed: int = 0

    def __post_init__(self) -> None:
        for name, allowed in CHOICES.items():
            wanted = tr("one of {choices}", choices=", ".join(allowed))
            for value in self._given(name):
                _require(value in allowed, name, value, wanted)
        for name in _POSITIVE:
            for value in self._given(name):
                _require(_is_number(value) and value > 0, name, value, tr("a number above 0"))
        for name in _NOT_NEGATIVE:
            for value in self._given(name):
                _require(_is_number(value) and value >= 0, name, value, tr("0 or more"))
        for name in ("levels", "seed"):
            for value in self._given(name):
                _require(hasattr(value, "__index__"), name, value, tr("a whole number"))
        if self.anisotropy is not None:
            pair = self._given("anisotropy")
            valid = len(pair) == 2 and all(map(_is_number, pair)) and pair[1] >= 1
            wanted = tr("an azimuth in degrees and a ratio of 1 or more")
            _require(valid, "anisotropy", self.anisotropy, wanted)

    def _given(self, name: str) -> tuple:
        value = getattr(self, name)
        if value is None:
            return ()
        return tuple(value) if isinstance(value, (tuple, list)) else (value,)


def _is_number(value: object) -> bool:
    return hasattr(value, "__float__") and math.isfinite(value)


def _require(valid: bool, name: str, value: object, wanted: str) -> None:
    if not valid:
        raise InputError(
            tr("{option} is {value}; it must be {wanted}.",
               option=option(name), value=value, wanted=wanted)
        )  # fmt: skip
