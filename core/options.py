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
SCHEMES = ("leave-one-out", "k-fold", "blocks")  # of validation
_POSITIVE = ("taper_range", "range", "sill", "smoothness", "basis_ranges")
_NOT_NEGATIVE = ("nugget", "levels", "seed")
_VARIOGRAM = ("covariance", "range", "sill", "smoothness")
_DICTIONARY = ("basis_kernels", "basis_ranges")
_UNUSED = {
    "auto": ("taper", "basis", *_DICTIONARY),
    "lasso-em": ("levels", "basis"),
    "taper": ("levels", "basis", *_DICTIONARY),
    "low-rank": ("levels", "taper", "taper_range", *_VARIOGRAM),
}
_SMOOTHEST = 20  # a Matérn covariance is all but Gaussian long before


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
        for value in self._given("smoothness"):
            _require(
                value <= _SMOOTHEST, "smoothness", value, tr("at most {most}", most=_SMOOTHEST)
            )
        self._refuse_unused()

    @property
    def gives_variogram(self) -> bool:
        """Whether `auto` is to use one variogram model, as classical kriging does."""
        return self.method == "auto" and any(map(self._given, _VARIOGRAM))

    def _refuse_unused(self) -> None:
        """An option that would have no effect is a mistake."""
        rules = [(name, "method") for name in _UNUSED[self.method]]
        if self.gives_variogram:
            rules.append(("levels", next(filter(self._given, _VARIOGRAM))))
        if self.covariance not in (None, "matern"):
            rules.append(("smoothness", "covariance"))
        if self.basis == "bisquare":
            rules.append(("basis_kernels", "basis"))
        for name, cause in rules:
            if self._given(name) and self._given(name) != (getattr(FitOptions, name),):
                raise InputError(
                    tr(
                        "{option} has no effect when {cause} is {value}. Leave it out, or change "
                        "{cause}.",
                        option=option(name),
                        cause=option(cause),
                        value=getattr(self, cause),
                    )
                )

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
