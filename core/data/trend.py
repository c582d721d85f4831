"""The trend's functions: a polynomial of the coordinates, then the covariates."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from itertools import combinations_with_replacement
from typing import Any

import numpy as np

from ..errors import InputError
from ..geometry.boxes import diameter
from ..geometry.space import Space
from ..geometry.stacked import Stacked
from ..messages import tr
from .sample import Targets

DEGREES = {"none": -1, "constant": 0, "linear": 1, "quadratic": 2}
_MOST_CLASSES = 100
_COLLINEAR = 1e-5
_FEWEST_FOR_BEND, _BEND_POINTS, _LEAST_BEND = 50, 9, 0.03  # distinct values; in shares of them
_UNNAMED = ""  # the label of a bend


def less_trend(values: np.ndarray, design: np.ndarray) -> np.ndarray:
    """Return the residuals of the least-squares trend."""
    return values - design @ np.linalg.lstsq(design, values, rcond=None)[0]


@dataclass(frozen=True)
class Covariate:
    """A number, standardised, or a set of classes.

    A number may have a second column, its *bend*: a broken line through some points, which is
    level beyond them.
    """

    name: str
    centre: float = 0.0
    scale: float = 1.0
    classes: tuple[str, ...] = ()
    bend: tuple[tuple[float, float], ...] = ()  # standardised values, and the column's there

    @classmethod
    def of(cls, name: str, column: np.ndarray, *, may_bend: bool = False) -> Covariate:
        """Return the covariate of a column. Text is taken as classes."""
        if column.dtype.kind in "fiub":
            centre = float(np.mean(column))
            scale = float(np.std(column)) or 1.0
            bend = _bend((column - centre) / scale) if may_bend else ()
            return cls(name, centre, scale, bend=bend)
        classes = tuple(np.unique(class_names(column)).tolist())
        if len(classes) > _MOST_CLASSES:
            raise InputError(
                tr(
                    "The covariate {name} has {count} classes; the most is {most}. Group them, or "
                    "use it as a number.",
                    name=name,
                    count=len(classes),
                    most=_MOST_CLASSES,
                )
            )
        return cls(name, classes=classes)

    @property
    def labels(self) -> list[str]:
        """One for each column. The first class is the reference, so it comes last."""
        own = [self.name, _UNNAMED] if self.bend else [self.name]
        return [f"{self.name} = {name}" for name in self._order] or own

    @property
    def _order(self) -> tuple[str, ...]:
        return self.classes[1:] + self.classes[:1]

    def columns(self, column: np.ndarray) -> np.ndarray:
        """Return its columns of the design, with NaN for a missing value or an unknown class."""
        if not self.classes:
            numbers = ((self._numbers(column) - self.centre) / self.scale)[:, None]
            knots, heights = np.reshape(self.bend, (-1, 2)).T
            return np.c_[numbers, np.interp(numbers, knots, heights)] if self.bend else numbers
        matches = class_names(column)[:, None] == class_names(np.array(self._order))
        return np.where(matches.any(axis=1, keepdims=True), matches, np.nan)

    def _numbers(self, column: np.ndarray) -> np.ndarray:
        try:
            return np.asarray(column, dtype=float)
        except (TypeError, ValueError):
            raise InputError(
                tr("The covariate {name} was a number in the fit. Give numbers at the targets too.",
                   name=self.name)
            ) from None  # fmt: skip


def _bend(values: np.ndarray) -> tuple[tuple[float, float], ...]:
    """Return the knots of the values' rank less a straight line, if the values are many enough.

    The first kilometres from the sea, or the first metres above a valley, often count the most.
    """
    if len(values := np.unique(values)) < _FEWEST_FOR_BEND:
        return ()
    shares = np.linspace(0, 1, _BEND_POINTS)
    knots = np.quantile(values, shares)
    shares -= np.polyval(np.polyfit(values, np.interp(values, knots, shares), 1), knots)
    if (spread := np.interp(values, knots, shares).std()) < _LEAST_BEND:
        return ()
    return tuple(zip(knots.tolist(), (shares / spread).tolist()))


def class_names(column: np.ndarray) -> np.ndarray:
    """Return text for each entry, alike for 3, 3.0 and "3", so that a raster matches a field."""
    column = np.asarray(column)
    distinct, which = np.unique(
        column if column.dtype.kind in "fiu" else column.astype(str), return_inverse=True
    )
    return np.array([_class_name(entry) for entry in distinct.tolist()], dtype=str)[which]


def _class_name(entry: object) -> str:
    text = str(entry).strip()
    return "" if text == "nan" else re.sub(r"^(-?\d+)\.0+$", r"\1", text)


@dataclass(frozen=True)
class Trend:
    """Only the `kept` columns are used: the others repeat them at the data."""

    kind: str  # a key of DEGREES
    space: Space
    centre: tuple[float, ...]
    scale: float
    covariates: tuple[Covariate, ...] = ()
    kept: tuple[int, ...] = ()

    @classmethod
    def of(cls, kind: str, space: Space, data: Targets) -> Trend:
        """Return the trend of this kind that the data can determine."""
        points = space.embed(data.coordinates)
        covariates = tuple(
            Covariate.of(name, column, may_bend=isinstance(space, Stacked))
            for name, column in data.covariates.items()
        )
        centre = tuple(points.mean(axis=0).tolist())
        trend = cls(kind, space, centre, diameter(points) / 2 or 1.0, covariates)
        return replace(trend, kept=_independent(trend._all_columns(data)))

    def effects(self, estimate: np.ndarray, covariance: np.ndarray) -> list[dict[str, Any]]:
        """Return each covariate's coefficient, per unit, or None where other columns repeat it."""
        found = dict(zip(self.kept, zip(estimate, np.sqrt(covariance.diagonal()))))
        column = len(self._monomials)
        effects = []
        for covariate in self.covariates:
            for label in covariate.labels:
                pair = [float(number / covariate.scale) for number in found.get(column, ())]
                value, error = pair or (None, None)
                effects.append({"name": label, "estimate": value, "standard_error": error})
                column += 1
        return [effect for effect in effects if effect["name"] != _UNNAMED]

    @property
    def numeric_columns(self) -> dict[int, str]:
        """The name of each column of the design that is a covariate, and no class."""
        owners = [None] * len(self._monomials) + [c for c in self.covariates for _ in c.labels]
        found = {place: owners[column] for place, column in enumerate(self.kept)}
        return {place: each.name for place, each in found.items() if each and not each.classes}

    def design(self, targets: Targets) -> np.ndarray:
        """Return shape (targets, kept). A row is NaN where any covariate is missing."""
        columns = self._all_columns(targets)
        design = columns[:, list(self.kept)]
        design[~np.isfinite(columns).all(axis=1)] = np.nan
        return design

    @property
    def _monomials(self) -> list[tuple[int, ...]]:
        axes = range(len(self.centre))
        degrees = range(DEGREES[self.kind] + 1)
        return [term for degree in degrees for term in combinations_with_replacement(axes, degree)]

    def _all_columns(self, targets: Targets) -> np.ndarray:
        points = np.empty((len(targets.coordinates), 0))
        if DEGREES[self.kind] > 0:
            points = (self.space.embed(targets.coordinates) - self.centre) / self.scale
        columns = [points[:, list(axes)].prod(axis=1, keepdims=True) for axes in self._monomials]
        for covariate in self.covariates:
            if covariate.name not in targets.covariates:
                raise InputError(
                    tr(
                        "The model uses the covariate {name}. Give its values at the targets.",
                        name=covariate.name,
                    )
                )
            columns.append(covariate.columns(targets.covariates[covariate.name]))
        return np.hstack([points[:, :0], *columns])


def _independent(columns: np.ndarray) -> tuple[int, ...]:
    """Return the columns that earlier ones do not explain, leaving freedom for the covariance."""
    gram = columns.T @ columns / len(columns)
    kept: list[int] = []
    for index in range(len(gram)):
        if gram[index, index] > _COLLINEAR**2 and len(kept) < max(len(columns) - 2, 1):
            kept.append(index)
            gram = gram - np.outer(gram[index], gram[index]) / gram[index, index]
    return tuple(kept)
