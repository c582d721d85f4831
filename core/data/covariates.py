"""Covariates as numbers: standardised, ranked, filled in where missing, and held to range."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..geometry.third_axis import place_numbers
from ..messages import tr
from ..runtime.lazy import lazy
from ..runtime.products import gram, product

# The first columns of the inputs, which the covariates' own follow.
SHIFT = 0  # what the covariates add to the mean by lying beyond their range
DOUBT = 1  # the SD that they add by that, or by being missing
SHORE = 2  # the distance to the shore
ONE = 3
HEADER = 4

DISTANCE_TO_SHORE = "(distance to the shore)"  # the name of a covariate that no user gives

_MOST_CLASSES = 100
_RANK_KNOTS = 65
_MOST_ROWS = 20_000  # that say how the covariates go together
_RIDGE = 0.02  # of their variances


@dataclass(frozen=True)
class Covariate:
    """A number, standardised, or a set of classes."""

    name: str
    centre: float = 0.0
    scale: float = 1.0
    classes: tuple[str, ...] = ()

    @classmethod
    def of(cls, name: str, column: np.ndarray) -> Covariate:
        """Return the covariate of a column, which may have gaps. Text is taken as classes."""
        if column.dtype.kind in "fiub":
            known = column[np.isfinite(column)]
            return (
                cls(name, float(np.mean(known)), float(np.std(known)) or 1.0)
                if len(known)
                else cls(name)
            )
        classes = tuple(each for each in np.unique(class_names(column)).tolist() if each)
        if len(classes) > _MOST_CLASSES:
            raise InputError(
                tr("The covariate {name} has {count} classes; the most is {most}. Group them, or "
                   "use it as a number.", name=name, count=len(classes), most=_MOST_CLASSES)
            )  # fmt: skip
        return cls(name, classes=classes)

    @property
    def labels(self) -> list[str]:
        """One for each column."""
        return [f"{self.name} = {name}" for name in self.order] or [self.name]

    @property
    def order(self) -> tuple[str, ...]:
        """The class of each column. The first class is the reference, so it comes last."""
        return self.classes[1:] + self.classes[:1]

    def columns(self, values: Mapping[str, np.ndarray]) -> np.ndarray:
        """Return its number or a 0 or 1 for each class, with NaN for a gap or an unknown class."""
        if self.name not in values:
            raise InputError(
                tr("The model uses the covariate {name}. Give its values at the targets.",
                   name=self.name)
            )  # fmt: skip
        if not self.classes:
            return ((self._numbers(values[self.name]) - self.centre) / self.scale)[:, None]
        matches = class_names(values[self.name])[:, None] == class_names(np.array(self.order))
        return np.where(matches.any(axis=1, keepdims=True), matches, np.nan)

    def _numbers(self, column: np.ndarray) -> np.ndarray:
        try:
            return np.asarray(column, dtype=float)
        except (TypeError, ValueError):
            raise InputError(
                tr("The covariate {name} was a number in the fit. Give numbers at the targets too.",
                   name=self.name)
            ) from None  # fmt: skip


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


def are_missing(column: np.ndarray) -> np.ndarray:
    """Flag the gaps in a sample's covariate."""
    return column == "" if column.dtype.kind == "U" else ~np.isfinite(column)


def lacks_too_many(missing: np.ndarray, count: int) -> np.ndarray:
    """Flag the rows that cannot be used, given how many of `count` covariates each lacks."""
    return 2 * missing > count


@dataclass(frozen=True, eq=False)
class ShrunkCovariates:
    """The covariates whose effects are components of the covariance. They make its `inputs`.

    After the `HEADER`, the inputs have the q *straight* columns of `Covariate.columns`, held to
    their range. Then comes the rank of each number, scaled to a variance of about 1.
    """

    covariates: tuple[Covariate, ...]
    ranks: tuple[np.ndarray, ...]  # for each number, rows of standardised values and their ranks
    means: np.ndarray  # (q,)
    covariance: np.ndarray  # (q, q) by which a missing covariate is predicted from the others
    # The rest is known once the effects are fitted. It is in standardised values.
    effects: np.ndarray  # (covariates,) the SD of all that depends on each
    slopes: np.ndarray  # (2, q) with which an effect goes on below its range, and above it
    slope_sds: np.ndarray  # (2, q)
    convexity: float = 0.0  # of the back-transform: its second derivative over its first

    @classmethod
    def of(cls, values: Mapping[str, np.ndarray]) -> ShrunkCovariates:
        """Return those of a sample's columns, with no effects yet."""
        covariates = tuple(Covariate.of(name, column) for name, column in values.items())
        ranks = tuple(_ranks(each.columns(values)) for each in covariates if not each.classes)
        some = {name: v[:: len(v) // _MOST_ROWS + 1] for name, v in values.items()}
        straight = np.hstack([each.columns(some) for each in covariates] or [np.empty((1, 0))])
        counts = np.maximum(np.isfinite(straight).sum(axis=0), 1)
        means = np.nansum(straight, axis=0) / counts
        centred = np.nan_to_num(straight - means) / np.sqrt(counts)
        covariance = gram(np.ascontiguousarray(centred.T))
        ridge = _RIDGE + len(means) / len(straight)
        covariance += np.diag(ridge * covariance.diagonal() + 1e-9)
        none = np.zeros((2, len(means)))
        return cls(covariates, ranks, means, covariance, np.zeros(len(covariates)), none, none)

    @lazy
    def owners(self) -> np.ndarray:
        """The covariate that each straight column is of."""
        sizes = [len(each.labels) for each in self.covariates]
        return np.repeat(np.arange(len(sizes)), sizes)

    @lazy
    def numeric(self) -> np.ndarray:
        """The straight columns that are numbers."""
        return np.flatnonzero([not self.covariates[owner].classes for owner in self.owners])

    @property
    def straight(self) -> np.ndarray:
        """Where the inputs have the straight columns."""
        return HEADER + np.arange(len(self.owners))

    @property
    def curved(self) -> np.ndarray:
        """The same, with a number's rank in place of the number."""
        columns = self.straight
        columns[self.numeric] = HEADER + len(columns) + np.arange(len(self.numeric))
        return columns

    @property
    def width(self) -> int:
        """The number of columns of the inputs."""
        return HEADER + len(self.owners) + len(self.numeric)

    def inputs(self, values: Mapping[str, np.ndarray], count: int) -> np.ndarray:
        """Return them for `count` sites. A row is NaN if too many of its covariates are missing."""
        result = np.zeros((self.width, count))
        result[ONE] = 1
        straight = result[HEADER : HEADER + len(self.owners)]
        for number, each in enumerate(self.covariates):
            straight[self.owners == number] = each.columns(values).T
        is_missing = ~np.isfinite(straight)
        result[SHIFT], variance = self._held_to_range(straight, is_missing)
        given = [each.name != DISTANCE_TO_SHORE for each in self.covariates]
        firsts = np.searchsorted(self.owners, np.arange(len(given)))
        is_unusable = lacks_too_many(is_missing[firsts].sum(axis=0), sum(given))
        if len(rows := np.flatnonzero(is_missing.any(axis=0) & ~is_unusable)):
            straight[:, rows], unknown = self._filled(straight[:, rows], is_missing[:, rows])
            variance[rows] += unknown
        result[DOUBT] = np.sqrt(variance)
        for column, place, table in zip(self.numeric, self.curved[self.numeric], self.ranks):
            result[place] = np.interp(straight[column], *table)
        result[:, is_unusable] = np.nan
        return np.ascontiguousarray(result.T)

    def _held_to_range(
        self, straight: np.ndarray, is_missing: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Clip the numbers in place. Return the mean and the variance of the steps beyond.

        A step follows the tangent of the back-transform, so it is straight in the data's units.
        """
        step, spread = np.zeros((2, straight.shape[1]))
        for column, table in zip(self.numeric, self.ranks):
            held = np.clip(straight[column], table[0, 0], table[0, -1])
            rows = np.flatnonzero((held != straight[column]) & ~is_missing[column])
            beyond = straight[column, rows] - held[rows]
            side = (beyond > 0).astype(int)
            step[rows] += self.slopes[side, column] * beyond
            spread[rows] = np.hypot(spread[rows], self.slope_sds[side, column] * beyond)
            straight[column] = held
        if not (bend := self.convexity):
            return step, spread**2
        growth = np.maximum(bend * step, 0)
        variance = np.log1p((bend * spread / (1 + growth)) ** 2) / bend**2
        return np.where(growth > 0, np.log1p(growth) / bend, step) - bend * variance / 2, variance

    def _filled(
        self, straight: np.ndarray, is_missing: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Regress what is missing on the rest. Return the columns, and the variance left."""
        offsets = np.where(is_missing, 0, straight - self.means[:, None])
        pulls = product(self._precision, offsets)
        sizes = np.bincount(self.owners, self.covariance.diagonal())
        weights = (self.effects**2 / sizes)[self.owners]
        variance = np.empty(straight.shape[1])
        patterns = place_numbers(np.packbits(is_missing, axis=0).T)
        order = np.argsort(patterns, kind="stable")
        for rows in np.split(order, np.flatnonzero(np.diff(patterns[order])) + 1):
            lacking = np.flatnonzero(is_missing[:, rows[0]])
            left = np.linalg.inv(self._precision[np.ix_(lacking, lacking)])
            offsets[np.ix_(lacking, rows)] = -left @ pulls[np.ix_(lacking, rows)]
            variance[rows] = weights[lacking] @ left.diagonal()
        return np.where(is_missing, offsets + self.means[:, None], straight), variance

    @lazy
    def _precision(self) -> np.ndarray:
        return np.linalg.inv(self.covariance)


def _ranks(column: np.ndarray) -> np.ndarray:
    """Return some of the values, from the least to the greatest, and their scaled ranks."""
    ordered = np.sort(column[np.isfinite(column)])
    if not len(ordered):
        return np.zeros((2, 1))
    knots = np.unique(ordered[np.linspace(0, len(ordered) - 1, _RANK_KNOTS).round().astype(int)])
    shares = (np.searchsorted(ordered, knots) + np.searchsorted(ordered, knots, "right")) / 2
    return np.array([knots, np.sqrt(12) * (shares / len(ordered) - 0.5)])
