"""Where the cells of a NetCDF variable lie, by the file's own axes, and which have no value.

GDAL takes the last dimension for x whatever it is, evens out the steps of an axis, and knows one
code for no data.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...data.codes import as_stored
from ...errors import InputError
from ...geometry.crs import Crs, Reprojection
from ...geometry.grid import Grid, Window
from ...messages import listing, option, tr
from ..front_end import RasterBand, Variable

ROWS_AS_STORED = {"GDAL_NETCDF_BOTTOMUP": "NO"}  # the setting with which GDAL flips nothing
NO_PLACE = (0, 1, 0, 0, 0, 1)  # GDAL's geotransform for a raster that has none

# What a coordinate variable's name, units or standard name may be.
_DEGREES = {
    "X": re.compile(r"(?i)degrees?_?e(ast)?|lon|long|longitude"),
    "Y": re.compile(r"(?i)degrees?_?n(orth)?|lat|latitude"),
}
_PLANAR = {
    "X": re.compile(r"(?i)x|easting|projection_x_\w+|grid_longitude"),
    "Y": re.compile(r"(?i)y|northing|projection_y_\w+|grid_latitude"),
}
_METRES = {"m": 1.0, "metre": 1.0, "meter": 1.0, "km": 1e3, "kilometre": 1e3, "kilometer": 1e3}
_EVEN = 0.05  # of a step: how far a centre may be from where even steps put it


def axis_of(variable: Variable) -> str | None:
    """Return which of the map's axes a variable runs along: "X", "Y" or None."""
    words = [variable.attributes.get(key) for key in ("axis", "standard_name", "units")]
    for word in filter(None, [*words, variable.name]):
        for axis in "XY":
            if _DEGREES[axis].fullmatch(str(word)) or _PLANAR[axis].fullmatch(str(word)):
                return axis
    return None


def are_degrees(variables: Sequence[Variable]) -> bool:
    """Return whether a longitude and a latitude are among the variables."""
    words = [str(each.attributes.get("units", "degrees")) for each in variables]
    words += [
        str(each.attributes.get("standard_name", each.name))
        for each, units in zip(variables, words)
        if units.lower().startswith("deg")
    ]
    return all(any(map(pattern.fullmatch, words)) for pattern in _DEGREES.values())


def has_own_axes(dimensions: Sequence[Variable], tags: Mapping[str, str]) -> bool:
    """Return whether the dimensions locate the cells, unlike row numbers or an unknown rotation."""
    are_known = are_degrees(dimensions) or _metres_in(dimensions[-1]) or "grid_mapping" in tags
    return bool(are_known) and all(each.values.size for each in dimensions[-2:])


@dataclass(frozen=True, eq=False)
class OwnAxes:
    """The centres of the columns and of the rows, in the order that the file has them."""

    x: np.ndarray
    y: np.ndarray
    is_transposed: bool  # whether x is the dimension before y

    @classmethod
    def of(cls, dimensions: Sequence[Variable], grid: Grid) -> OwnAxes | None:
        """Return the axes, or None if GDAL's `grid` is right or the dimensions do not locate it."""
        roles = list(map(axis_of, dimensions))
        if set(roles[-2:]) != {"X", "Y"}:
            if {"X", "Y"} & set(roles[:-2]) or (any(roles) and grid.geotransform == NO_PLACE):
                raise InputError(
                    tr("The variable is no map: its dimensions are {names}. Save it with the "
                       "latitude and the longitude, or y and x, as its last two.",
                       names=listing([each.name for each in dimensions]))
                )  # fmt: skip
            return None
        x, y = sorted(dimensions[-2:], key=lambda each: str(axis_of(each)))
        if min(len(x.values), len(y.values)) < 2:
            return None
        scale = 1.0 if grid.crs.geographic else (_metres_in(x) or 0) / (grid.crs.metres or np.inf)
        across, down = ((scale or 1) * each.values for each in (x, y))
        across = np.unwrap(across, period=360) if grid.crs.geographic else across
        if not all(
            (np.diff(each) > 0).all() or (np.diff(each) < 0).all() for each in (across, down)
        ):
            raise InputError(
                tr("The values of '{x}' or '{y}' are not in order, so the cells form no grid. Sort "
                   "the file along both.", x=x.name, y=y.name)
            )  # fmt: skip
        axes = cls(across, down, roles[-1] == "Y")
        is_plain = axes.are_even and not axes.is_transposed and grid.geotransform != NO_PLACE
        return None if is_plain else axes

    @property
    def are_even(self) -> bool:
        """Return whether both axes have even steps, so that a raster's grid can stand for them."""
        return _is_even(self.x) and _is_even(self.y)

    def grid(self, crs: Crs) -> Grid:
        """Return a grid of even cells over the same ground, north up."""
        (west, *_, east), (south, *_, north) = _edges(self.x), _edges(self.y)
        width, height = len(self.x), len(self.y)
        place = west, (east - west) / width, 0, north, 0, (south - north) / height
        return Grid(tuple(map(float, place)), width, height, crs)

    def centres(self, cells: np.ndarray) -> np.ndarray:
        """Return the centres of cells that are numbered row by row of the `grid`."""
        rows, columns = np.divmod(cells, len(self.x))
        return np.column_stack([np.sort(self.x)[columns], np.sort(self.y)[::-1][rows]])

    def read(self, stored: Callable[[Window], np.ndarray], window: Window) -> np.ndarray:
        """Return a window of the `grid`, from a band that is opened with `ROWS_AS_STORED`."""
        column, row, width, height = window
        across, down = (1 if ascends else -1 for ascends in np.diff([self.x[:2], -self.y[:2]]) > 0)
        column = column if across > 0 else len(self.x) - column - width
        row = row if down > 0 else len(self.y) - row - height
        if self.is_transposed:
            return stored(Window(row, column, height, width)).T[::down, ::across]
        return stored(Window(column, row, width, height))[::down, ::across]

    def evened(self, coordinates: np.ndarray, crs: Crs) -> np.ndarray:
        """Return where places lie on the even `grid`, or NaN outside it."""
        moved = coordinates.copy()
        if crs.geographic:
            west = _edges(self.x)[0]
            moved[:, 0] = (moved[:, 0] - west) % 360 + west
        for column, centres in zip(moved.T, (self.x, self.y)):
            if not _is_even(centres):
                true = _edges(centres)
                shares = np.r_[0, np.arange(len(centres)) + 0.5, len(centres)] / len(centres)
                column[:] = np.interp(column, true, true[0] + np.ptp(true) * shares, np.nan, np.nan)
        return moved


@dataclass(frozen=True)
class NetCdfBand:
    """The jobs' RasterBand. With `axes`, the `stored` band is opened with `ROWS_AS_STORED`."""

    stored: RasterBand
    tags: Mapping[str, str]
    axes: OwnAxes | None

    @property
    def grid(self) -> Grid:
        """Return the grid that the file's own axes give, or else GDAL's."""
        own = self.stored.grid
        return own if self.axes is None else self.axes.grid(own.crs)

    @property
    def scaling(self) -> tuple[float, float]:
        """Return the scale and the offset, which `read` applies."""
        return self.stored.scaling

    @property
    def from_points_crs(self) -> Reprojection | None:
        """Return the reprojection from the points' CRS, which also allows for uneven steps."""
        axes = self.axes
        first = self.stored.from_points_crs
        if axes is None or axes.are_even:
            return first
        return lambda places: axes.evened(first(places) if first else places, self.grid.crs)

    def read(self, window: Window) -> np.ndarray:
        """Return a window's floats, with NaN for nodata and for each `missing_value`."""
        read = self.stored.read
        scale, offset = self.scaling
        cells = read(window) if self.axes is None else self.axes.read(read, window)
        texts = re.findall(r"-?[\d.]+(?:[eE][+-]?\d+)?", self.tags.get("missing_value", ""))
        for code in as_stored(list(map(float, texts))):  # GDAL prints them to 8 digits
            cells = np.where(np.isclose(cells, code * scale + offset, 1e-7, 0), np.nan, cells)
        return cells


def template_grid(band: RasterBand) -> Grid:
    """Return the grid that results can take from a band. Refuse one with uneven steps."""
    if isinstance(band, NetCdfBand) and band.axes is not None and not band.axes.are_even:
        raise InputError(
            tr("Its rows or columns are unevenly spaced, which the results cannot be. Set "
               "{cell_size} and {extent} instead.",
               cell_size=option("cell_size"), extent=option("extent"))
        )  # fmt: skip
    return band.grid


def curvilinear() -> InputError:
    """Return the refusal of a variable whose cells each have their own longitude and latitude."""
    return InputError(
        tr("The raster's rows and columns are curved. Warp it to a regular grid first, as "
           "gdalwarp does.")
    )  # fmt: skip


def _metres_in(axis: Variable) -> float | None:
    return _METRES.get(str(axis.attributes.get("units")).lower().removesuffix("s"))


def _is_even(centres: np.ndarray) -> bool:
    even, step = np.linspace(centres[0], centres[-1], len(centres), retstep=True)
    rounding = np.finfo(np.float32).eps * abs(centres).max()
    return bool(abs(centres - even).max() <= _EVEN * abs(step) + rounding)


def _edges(centres: np.ndarray) -> np.ndarray:
    """Return the centres in order, with the outer edge of the cells at each end."""
    inner = np.sort(centres)
    steps = np.diff(inner)
    first, last = (steps.mean(),) * 2 if _is_even(inner) else steps[[0, -1]]
    return np.r_[inner[0] - first / 2, inner, inner[-1] + last / 2]
