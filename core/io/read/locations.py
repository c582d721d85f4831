"""From a table's columns to its locations and their CRS, and to the numbers of its fields."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

import numpy as np

from ...errors import InputError
from ...geometry.crs import Crs
from ...jobs.front_end import FieldFinder
from ...jobs.inputs.cleaning import warn_of_text
from ...jobs.inputs.fields import geometry_fields, only
from ...jobs.inputs.numbers import AmbiguousNumbers, read_limits, to_numbers, with_plain_limits
from ...jobs.inputs.suspects import within_degrees
from ...messages import listing, option, tr
from ...runtime.run import Run
from ..crs import parse_crs
from .guessing.cells import (
    EASTING_LETTERS,
    NEGATIVE_LETTERS,
    NORTHING_LETTERS,
    is_angle,
    parse_angle,
)
from .guessing.columns import Axis, CoordinateColumns, hemisphere_in, is_reversed
from .layer import Layer, Source
from .shapes import FIRST_FEATURES, axes_of, vertices_of


class Locations:
    """The coordinates in some columns, whether they are numbers or angles."""

    def __init__(
        self,
        columns: Mapping[str, Any],
        pair: CoordinateColumns,
        rows: np.ndarray,
        source: Source,
        decimal: str | None,
        run: Run,
    ) -> None:
        self._columns = columns
        self._pair = pair
        self._rows = rows
        self._source = source
        self._decimal = decimal
        self._run = run
        self._numbers = partial(numbers_of, decimal=decimal, given=source.decimal)
        self._names = (pair.x.name, pair.y.name)
        self._has_angles = False
        (x, x_letters), (y, y_letters) = self._read(pair.x), self._read(pair.y)
        self.coordinates = np.column_stack([x, y])
        self._follow_letters(x_letters, y_letters)

    def layer(self, attributes: dict[str, Any]) -> Layer:
        """Return the points with these attributes."""
        crs = self._crs(self._source)
        return Layer(self.coordinates, attributes, crs, self._rows, self._names, self._decimal)

    def _crs(self, source: Source) -> Crs:
        """Return the CRS that the user gave, or else WGS 84 if the columns hold degrees."""
        pair = self._pair
        names = {"x": self._pair.x.name, "y": self._pair.y.name}
        located = np.isfinite(self.coordinates).all(axis=1)
        is_swapped = is_reversed(pair) and within_degrees(self.coordinates[located, ::-1]).all()
        if is_swapped and (source.crs is None or parse_crs(source.crs).geographic):
            raise InputError(
                tr("{x} is '{name}': longitude and latitude seem to be swapped. X must be the "
                   "longitude and Y the latitude.", x=source.option("x"), name=pair.x.name)
            )  # fmt: skip
        if source.crs is not None:
            return parse_crs(source.crs)
        wrong = located & ~within_degrees(self.coordinates)
        if (pair.degrees or self._has_angles) and not wrong.any():
            self._run.info(
                tr("'{x}' and '{y}' are taken as WGS 84 longitude and latitude.", **names)
            )
            return parse_crs("EPSG:4326")
        if pair.degrees:
            self._run.warn(
                tr("'{x}' and '{y}' are out of range for degrees (rows {rows}), so they are taken "
                   "as planar. If they are projected, set {option}; if they are swapped, correct "
                   "them.", **names, rows=listing(self._rows[wrong]), option=source.option("crs"))
            )  # fmt: skip
        return Crs()

    def _read(self, axis: Axis) -> tuple[np.ndarray, np.ndarray]:
        """Return an axis's numbers, and each one's hemisphere letter if any has one."""
        numbers, letters = self._numbers_and_angles(axis.name)
        if axis.minutes is not None and not np.nan_to_num(numbers % 1).any():
            for part, share in ((axis.minutes, 60), (axis.seconds, 3600)):
                if part is not None:
                    size = abs(self._numbers(self._columns[part], part))
                    numbers = np.copysign(abs(numbers) + size / share, numbers)
        if axis.hemisphere is not None:
            letters = np.char.upper(np.char.strip(self._columns[axis.hemisphere].astype(str)))
            numbers = np.where(np.isin(letters, [*NEGATIVE_LETTERS]), -abs(numbers), numbers)
        side = hemisphere_in(axis.name) if self._pair.degrees and not len(letters) else ""
        if side and not (numbers < 0).any():
            numbers = -numbers
            self._run.info(
                tr("'{name}' counts degrees {side}, so its numbers are taken as negative.",
                   name=axis.name, side=side)
            )  # fmt: skip
        return numbers, letters

    def _numbers_and_angles(self, name: str) -> tuple[np.ndarray, np.ndarray]:
        column = self._columns[name]
        numbers = self._numbers(column, name)
        letters = np.empty(0, dtype=str)
        unread = np.flatnonzero(np.isnan(numbers))
        texts = {row: column[row] for row in unread.tolist() if isinstance(column[row], str)}
        if self._pair.degrees or sum(map(is_angle, texts.values())) > np.isfinite(numbers).sum():
            angles = [parse_angle(text, packed=self._pair.degrees) for text in texts.values()]
            numbers = numbers.copy()
            numbers[list(texts)] = [angle.degrees for angle in angles]
            self._has_angles |= bool(np.isfinite(numbers[unread]).any())
            if any(angle.letter for angle in angles):
                letters = np.full(len(numbers), "", dtype="U1")
                letters[list(texts)] = [angle.letter for angle in angles]
        warn_of_text(column, numbers, name, self._rows, self._run)
        return numbers, letters

    def _follow_letters(self, x_letters: np.ndarray, y_letters: np.ndarray) -> None:
        """Swap X and Y in the rows whose hemisphere letters show that the latitude comes first."""
        if "O" in x_letters or "O" in y_letters:
            self._run.warn(
                tr("The letter O is taken as west, as in French, Spanish and Portuguese. If it "
                   "means east, as in German, replace it with E.")
            )  # fmt: skip
        is_swapped = np.zeros(len(self.coordinates), dtype=bool)
        if len(x_letters):
            is_swapped |= np.isin(x_letters, [*NORTHING_LETTERS])
        if len(y_letters):
            is_swapped |= np.isin(y_letters, [*EASTING_LETTERS])
        if is_swapped.any():
            self.coordinates[is_swapped] = self.coordinates[is_swapped, ::-1]
            if is_swapped.mean() > 0.5:
                self._pair = self._pair._replace(x=self._pair.y, y=self._pair.x)
            self._run.info(
                tr("By their letters, {count} rows give the latitude first, and are read so.",
                   count=int(is_swapped.sum()))
            )  # fmt: skip


def numbers_of(column: Any, name: str, decimal: str | None, given: str | None) -> np.ndarray:
    """Return a column as `to_numbers` does. The refusal of an ambiguous comma names `decimal`."""
    try:
        return to_numbers(column, name, decimal, given)
    except AmbiguousNumbers as error:
        advice = tr("Or set {option} to the decimal mark.", option=option("decimal"))
        raise InputError(f"{error} {advice}") from error


def numbers_first(
    column: Any, name: str, may_have_limits: bool, decimal: str | None, given: str | None
) -> Any:
    """Return a column as numbers, by the table's decimal mark. Other text stays, to be reported."""
    read = partial(numbers_of, name=name, decimal=decimal, given=given)
    numbers, sides = read_limits(column, read) if may_have_limits else (read(column), None)
    if sides is not None:
        return with_plain_limits(column, numbers, sides)
    unread = np.isnan(numbers)
    return (
        np.where(unread, column, numbers) if column.dtype.kind == "O" and unread.any() else numbers
    )


def target_fields(layer: Layer, find: FieldFinder) -> dict[str, np.ndarray]:
    """Return the columns that `find` names, which may include the points' Z or M."""
    axes = "" if layer.geometries is None else axes_of(layer.geometries[:FIRST_FEATURES])
    geometry = geometry_fields(list(layer.columns), axes)
    columns = {}
    for name, own in find([*layer.columns, *geometry]).items():
        if own in geometry:
            column = vertices_of(layer.geometries, only(geometry, [own])).ordinates[own]
        elif hasattr(column := layer.columns[own], "to_pylist"):
            column = np.array(column.to_pylist(), dtype=object)
        columns[name] = column
    return columns
