"""Rasters as NetCDF that follows the CF conventions, in its classic format with 64-bit offsets.

No library of a stock QGIS can write it. GDAL aborts on a CRS that CF has no name for, calls the
axes of a map without a CRS latitude and longitude, and misses a full disk. SciPy needs the whole
raster in memory.
"""

from __future__ import annotations

import re
import struct
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ...data.classes import codes_of
from ...errors import InputError
from ...geometry.grid import Grid, Window
from ...messages import option, tr
from ...options.table import ExtraOptions
from ..front_end import NODATA, Product, Variable
from .slices import Slices

# The format's own numbers for its types, and for the lists of its header.
_TYPES = {"S1": 2, "i4": 4, "f4": 5, "f8": 6}
_DIMENSIONS = 10
_VARIABLES = 11
_ATTRIBUTES = 12
_LARGEST_SIZE = 2**32 - 1  # stands for any larger one, which only the last variable may have
_DATES = {
    "standard_name": "time",
    "units": "days since 1970-01-01 00:00:00",
    "calendar": "proleptic_gregorian",
    "axis": "T",
}


def is_netcdf(path: Path) -> bool:
    """Return whether an output's name asks for NetCDF."""
    return path.suffix.lower() == ".nc"


def check_grid_for(paths: Iterable[Path], grid: Grid) -> None:
    """Refuse NetCDF for a grid that an x axis and a y axis cannot describe."""
    _, _, x_row, _, y_column, _ = grid.geotransform
    for path in filter(is_netcdf, paths if x_row or y_column else ()):
        raise InputError(
            tr("The grid is rotated, and NetCDF cannot hold that. Name {path} .tif, or take "
               "another grid with {option}.", path=path, option=option("cell_size"))
        )  # fmt: skip


def for_netcdf(
    product: Product,
    kind: str,
    title: str,
    slices: Slices,
    extras: ExtraOptions,
    classes: Sequence[str],
) -> Product:
    """Return the product as one variable, named for its kind, with axes in place of bands."""
    axes = [*_third_axis(slices), *_extra_axis(kind, extras)]
    described: dict[str, Any] = {"long_name": title}
    if classes:
        codes = np.array(codes_of(classes), product.dtype)
        meanings = " ".join(re.sub(r"[^\w.+@-]", "_", name) for name in classes)
        flags = {"flag_values": codes, "flag_meanings": meanings}
        described.update(flags if kind == "prediction" else {})
        axes += [Variable("class", flags, codes)] * (kind == "probabilities")
        kind = "chance_wrong" if kind == "sd" else kind
    tags = {_attribute(key): text for key, text in product.tags.items()}
    return replace(product, tags=tags, variable=Variable(kind, described), axes=axes)


class NetCdfWriter:
    """The jobs' RasterWriter. `grid_mapping` has CF's attributes for the CRS, if there are any."""

    def __init__(
        self, path: Path, grid: Grid, product: Product, grid_mapping: Mapping[str, Any]
    ) -> None:
        self._grid = grid
        self._dtype = np.dtype(product.dtype).newbyteorder(">")
        # The y axis ascends, but GDAL 3.13 does not flip the rows of a file with `GeoTransform`.
        self._is_flipped = grid.geotransform[5] < 0 and not _needs_geotransform(grid)
        axes = [*product.axes, *_map_axes(grid, self._is_flipped)]
        described = {**product.variable.attributes, "_FillValue": self._dtype.type(NODATA)}
        small = [(axis, [number]) for number, axis in enumerate(axes)]
        if grid.crs.wkt:
            small.append((_crs_variable(grid, grid_mapping), []))
            described["grid_mapping"] = "crs"
        cells = Variable(product.variable.name, described, np.empty(0, self._dtype))
        variables = [*small, (cells, list(range(len(axes))))]
        start = _header(axes, {"Conventions": "CF-1.8", **product.tags}, variables)
        start += b"".join(_big_endian(variable.values).tobytes() for variable, _ in small)
        self._start = len(start)
        self._file = path.open("wb")
        self._file.write(start)

    def write(self, window: Window, values: np.ndarray, skipped: int = 0) -> None:
        """Store one tile of some bands."""
        width, height = self._grid.width, self._grid.height
        for band, tile in enumerate(values.astype(self._dtype), skipped):
            for row, cells in enumerate(tile, window.row):
                line = band * height + (height - 1 - row if self._is_flipped else row)
                self._file.seek(self._start + (line * width + window.column) * cells.itemsize)
                self._file.write(cells.tobytes())

    def close(self) -> None:
        """Finish the file."""
        self._file.close()


def _third_axis(slices: Slices) -> list[Variable]:
    if (axis := slices.axis) is None:
        return []
    attributes = _DATES if axis.is_date else {"axis": "Z"} if axis.kind == "z" else {}
    return [Variable(axis.kind, {**attributes, "long_name": axis.name}, np.array(slices.values))]


def _extra_axis(kind: str, extras: ExtraOptions) -> list[Variable]:
    meanings = {"long_name": "1: trend, 2: medium scale, 3: small scale"}
    axes = {
        "exceedance": Variable("threshold", {}, np.array(extras.threshold)),
        "quantiles": Variable("probability", {}, np.array(extras.quantile)),
        "components": Variable("component", meanings, np.arange(3.0) + 1),
        "simulations": Variable("realisation", {}, np.arange(extras.realisations or 0) + 1.0),
    }
    return [axes[kind]] if kind in axes else []


def _map_axes(grid: Grid, is_flipped: bool) -> list[Variable]:
    """Return the axes y and x, at the centres of the cells."""
    west, across, _, north, _, down = grid.geotransform
    x = west + across * (np.arange(grid.width) + 0.5)
    y = (north + down * (np.arange(grid.height) + 0.5))[:: -1 if is_flipped else 1]
    if grid.crs.geographic:
        return [
            Variable("lat", _described("latitude", "Y", "degrees_north"), y),
            Variable("lon", _described("longitude", "X", "degrees_east"), x),
        ]
    metres = grid.crs.metres
    units = {1: "m", 1000: "km", None: ""}.get(metres, f"{metres} m")  # type: ignore[arg-type]
    return [
        Variable("y", _described("projection_y_coordinate", "Y", units), y),
        Variable("x", _described("projection_x_coordinate", "X", units), x),
    ]


def _described(standard_name: str, axis: str, units: str) -> dict[str, str]:
    attributes = {"standard_name": standard_name, "long_name": standard_name.replace("_", " ")}
    return {**attributes, "axis": axis, **({"units": units} if units else {})}


def _crs_variable(grid: Grid, grid_mapping: Mapping[str, Any]) -> Variable:
    """Return the variable that describes the CRS, in CF's terms and in GDAL's."""
    attributes = {**grid_mapping, "crs_wkt": grid.crs.wkt, "spatial_ref": grid.crs.wkt}
    if _needs_geotransform(grid):
        attributes["GeoTransform"] = " ".join(map(str, grid.geotransform))
    return Variable("crs", attributes, np.zeros(1, np.int32))


def _needs_geotransform(grid: Grid) -> bool:
    """Return whether the CRS must give the size of a cell, since an axis has only one value."""
    return min(grid.width, grid.height) == 1 and bool(grid.crs.wkt)


def _attribute(tag: str) -> str:
    return "source" if tag == "TIFFTAG_SOFTWARE" else tag.lower()


def _header(
    axes: Sequence[Variable],
    attributes: Mapping[str, Any],
    variables: Sequence[tuple[Variable, list[int]]],
) -> bytes:
    """Return the header for the variables that follow it, each given with its axes' numbers."""
    dimensions = [_name(axis.name) + _integers(len(axis.values)) for axis in axes]
    start = b"CDF\x02" + _integers(0) + _list(_DIMENSIONS, dimensions) + _attributes(attributes)
    entries = []
    sizes = []
    for variable, own in variables:
        lengths = [len(axes[number].values) for number in own]
        sizes.append(variable.values.itemsize * int(np.prod(lengths, dtype=np.int64)))
        entries.append(
            _name(variable.name)
            + _integers(len(own), *own)
            + _attributes(variable.attributes)
            + _integers(_TYPES[variable.values.dtype.str[1:]], min(sizes[-1], _LARGEST_SIZE))
        )
    length = len(start) + len(_list(_VARIABLES, entries)) + 8 * len(entries)
    offsets = (struct.pack(">Q", length + sum(sizes[:number])) for number in range(len(sizes)))
    return start + _list(_VARIABLES, [entry + offset for entry, offset in zip(entries, offsets)])


def _attributes(attributes: Mapping[str, Any]) -> bytes:
    entries = []
    for name, value in attributes.items():
        if isinstance(value, str):
            array = np.frombuffer(value.encode(), "S1")
        else:
            array = _big_endian(np.array(value, getattr(value, "dtype", float), ndmin=1))
        kind = _TYPES[array.dtype.str[1:]]
        entries.append(_name(name) + _integers(kind, len(array)) + _padded(array.tobytes()))
    return _list(_ATTRIBUTES, entries)


def _list(kind: int, entries: Sequence[bytes]) -> bytes:
    return _integers(kind if entries else 0, len(entries)) + b"".join(entries)


def _name(text: str) -> bytes:
    return _integers(len(text.encode())) + _padded(text.encode())


def _integers(*numbers: int) -> bytes:
    return struct.pack(f">{len(numbers)}I", *numbers)


def _padded(data: bytes) -> bytes:
    return data + bytes(-len(data) % 4)


def _big_endian(values: np.ndarray) -> np.ndarray:
    return values.astype(values.dtype.newbyteorder(">"))
