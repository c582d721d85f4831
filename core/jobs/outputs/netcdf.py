"""The tags from which GDAL gives a copy in NetCDF its CF variable, axes and attributes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import product as combinations
from pathlib import Path

from ...options.table import ExtraOptions
from ..front_end import Product
from .slices import Slices

_DOUBLE = 6  # NetCDF's number for that type
_DATES = {
    "standard_name": "time",
    "units": "days since 1970-01-01 00:00:00",
    "calendar": "proleptic_gregorian",
    "axis": "T",
}


@dataclass(frozen=True)
class _Axis:
    name: str
    values: Sequence[float]
    attributes: dict[str, str] = field(default_factory=dict)


def is_netcdf(path: Path) -> bool:
    """Whether an output's name asks for that format."""
    return path.suffix.lower() == ".nc"


def for_netcdf(
    product: Product, kind: str, title: str, slices: Slices, extras: ExtraOptions
) -> Product:
    """The product as one variable, named for its kind, with an axis for each way its bands go."""
    axes = [*_third_axis(slices), *_extra_axis(kind, extras)]
    tags = {f"NC_GLOBAL#{_attribute(key)}": text for key, text in product.tags.items()}
    if axes:
        tags["NETCDF_DIM_EXTRA"] = _braced([axis.name for axis in axes])
    for axis in axes:
        tags[f"NETCDF_DIM_{axis.name}_DEF"] = _braced([len(axis.values), _DOUBLE])
        tags[f"NETCDF_DIM_{axis.name}_VALUES"] = _braced(list(map(float, axis.values)))
        tags.update({f"{axis.name}#{key}": text for key, text in axis.attributes.items()})
    own = {"NETCDF_VARNAME": kind, "long_name": title}
    places = combinations(*([(f"NETCDF_DIM_{a.name}", str(v)) for v in a.values] for a in axes))
    return replace(product, tags=tags, band_tags=[{**own, **dict(place)} for place in places])


def _third_axis(slices: Slices) -> list[_Axis]:
    if (axis := slices.axis) is None:
        return []
    attributes = _DATES if axis.is_date else {"axis": "Z"} if axis.kind == "z" else {}
    return [_Axis(axis.kind, slices.values, {**attributes, "long_name": axis.name})]


def _extra_axis(kind: str, extras: ExtraOptions) -> list[_Axis]:
    meanings = {"long_name": "1: trend, 2: medium scale, 3: small scale"}
    axes = {
        "exceedance": _Axis("threshold", extras.threshold),
        "quantiles": _Axis("probability", extras.quantile),
        "components": _Axis("component", (1, 2, 3), meanings),
        "simulations": _Axis("realisation", range(1, (extras.realisations or 0) + 1)),
    }
    return [axes[kind]] if kind in axes else []


def _attribute(tag: str) -> str:
    return "source" if tag == "TIFFTAG_SOFTWARE" else tag.lower()


def _braced(items: Sequence[object]) -> str:
    return "{" + ",".join(map(str, items)) + "}"
