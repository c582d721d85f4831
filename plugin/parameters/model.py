"""A parameter for each field of FitOptions, and the way back."""

from __future__ import annotations

from typing import Any

from ...core.errors import InputError
from ...core.messages import option, tr
from ...core.options import CHOICES, FitOptions
from ..job import Job
from .builders import advanced, choice, choices, number, numbers

_NUMBERS = ("taper_range", "range", "sill", "nugget", "smoothness")
_WHOLE_NUMBERS = ("levels", "seed")
_SINGLE_CHOICES = ("method", "covariance", "taper", "trend", "basis", "transform")


def fit_options(job: Job) -> FitOptions:
    """The user's choices about the fit."""
    kernels = job.read("Enums", "BASIS_KERNELS") or ()
    given: dict[str, Any] = {
        **{name: job.number(name.upper()) for name in _NUMBERS},
        **{name: job.integer(name.upper()) for name in _WHOLE_NUMBERS},
        **{name: values_of(name)[job.read("Enum", name.upper()) or 0] for name in _SINGLE_CHOICES},
        "anisotropy": _anisotropy(job),
        "basis_kernels": tuple(CHOICES["basis_kernels"][index] for index in kernels) or None,
        "basis_ranges": job.numbers("BASIS_RANGES") or None,
    }
    return FitOptions(**{name: value for name, value in given.items() if value is not None})


def values_of(name: str) -> tuple[str | None, ...]:
    """A list's values, by the index that scripts store. None stands for "Automatic"."""
    return CHOICES[name] if getattr(FitOptions, name) else (None, *CHOICES[name])


def _anisotropy(job: Job) -> tuple[float, float] | None:
    azimuth, ratio = job.number("ANISOTROPY_AZIMUTH"), job.number("ANISOTROPY")
    if azimuth is None and ratio is None:
        return None
    if ratio is None or (azimuth is None and ratio != 1):
        raise InputError(
            tr("Set both {x} and {y}, or neither.",
               x=option("anisotropy"), y=option("anisotropy_azimuth"))
        )  # fmt: skip
    return azimuth or 0.0, ratio


# fmt: off


def parameters() -> list[Any]:
    """Only the transform is an everyday choice."""
    return [transform(), *advanced(*_structure(), *_variogram(), *_basis())]


def transform() -> Any:
    """Of the values, before kriging."""
    return _choice("transform", tr("Transform"),
                   tr("For skewed values. The results are in the units of the field."))


def methods() -> Any:
    """Several of them, to compare."""
    return choices("METHODS", tr("Methods"), tr("If none is chosen, all are compared."),
                   [_label(value) for value in CHOICES["method"]])


def _structure() -> list[Any]:
    return [
        _choice("method", tr("Method"),
                tr("Automatic suits most data. The others are those of Romary and Desassis.")),
        _choice("trend", tr("Trend"), tr("The large-scale drift of the values.")),
        _choice("taper", tr("Taper"), tr("The function that ends the small-scale covariance.")),
        number("TAPER_RANGE", tr("Taper range"),
               tr("Where the small-scale covariance ends. In CRS units, or metres for longitude "
                  "and latitude.")),
        number("LEVELS", tr("Levels"), tr("How many levels the multiresolution basis has."),
               whole=True),
    ]


def _variogram() -> list[Any]:
    return [
        _choice("covariance", tr("Covariance model"), tr("The shape of the variogram.")),
        number("RANGE", tr("Range"),
               tr("Along the major axis. In CRS units, or metres for longitude and latitude.")),
        number("SILL", tr("Partial sill"), tr("The variance of the surface, without the nugget.")),
        number("NUGGET", tr("Nugget"), tr("The variance of the noise.")),
        number("SMOOTHNESS", tr("Smoothness"), tr("Of the Matérn covariance.")),
        number("ANISOTROPY", tr("Anisotropy ratio"),
               tr("The major range over the minor one. 1 turns anisotropy off."), least=1),
        number("ANISOTROPY_AZIMUTH", tr("Anisotropy azimuth"),
               tr("Of the major axis, in degrees clockwise from north."), least=-360),
    ]


def _basis() -> list[Any]:
    return [
        _choice("basis", tr("Low-rank basis"), tr("Used by the low-rank method only.")),
        choices("BASIS_KERNELS", tr("Dictionary kernels"),
                tr("The shapes of the functions that the lasso selects from."),
                [_label(value) for value in CHOICES["basis_kernels"]]),
        numbers("BASIS_RANGES", tr("Dictionary ranges"),
                tr("The ranges of those functions, separated by spaces.")),
        number("SEED", tr("Random seed"), tr("The same seed gives the same result."), whole=True),
    ]


def _choice(name: str, label: str, text: str) -> Any:
    return choice(name.upper(), label, text, [_label(value) for value in values_of(name)])


def _label(value: str | None) -> str:
    labels = {
        "auto": tr("Automatic"), "lasso-em": tr("Lasso and EM"), "taper": tr("Tapering only"),
        "low-rank": tr("Low rank"), "exponential": tr("Exponential"),
        "spherical": tr("Spherical"), "cubic": tr("Cubic"), "gaussian": tr("Gaussian"),
        "matern": "Matérn", "wendland1": "Wendland 1", "wendland2": "Wendland 2",
        "bisquare": tr("Bisquare"), "lasso": "Lasso", "none": tr("None"),
        "constant": tr("Constant"), "linear": tr("Linear"), "quadratic": tr("Quadratic"),
        "selected": tr("Selected from the data"), "log": tr("Logarithm"), "box-cox": "Box-Cox",
        "normal-score": tr("Normal score"),
    }
    return labels.get(value or "auto", str(value))
