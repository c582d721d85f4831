"""What is known of a site beside its place: the trend's functions, and the covariates' inputs."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import combinations_with_replacement
from typing import Any

import numpy as np

from ..geometry.barriers.shore import Shore
from ..geometry.boxes import diameter
from ..geometry.space import Space
from .covariates import DISTANCE_TO_SHORE, SHORE, Covariate, ShrunkCovariates
from .sample import Targets

DEGREES = {"none": -1, "constant": 0, "linear": 1, "quadratic": 2}
_COLLINEAR = 1e-5


def less_trend(values: np.ndarray, design: np.ndarray) -> np.ndarray:
    """Return the residuals of the least-squares trend."""
    return values - design @ np.linalg.lstsq(design, values, rcond=None)[0]


@dataclass(frozen=True)
class Trend:
    """Its design is a polynomial and then the `covariates`, all with a flat prior.

    Only the `kept` columns are used: the others repeat them at the data. A site's *attributes* are
    its inputs, if there are `shrunk` covariates, followed by its design.
    """

    kind: str  # a key of DEGREES
    space: Space
    centre: tuple[float, ...]
    scale: float
    covariates: tuple[Covariate, ...] = ()
    kept: tuple[int, ...] = ()
    shrunk: ShrunkCovariates | None = None
    shore: Shore | None = None  # if the inputs need the distance to it

    @classmethod
    def of(cls, kind: str, space: Space, data: Targets) -> Trend:
        """Return the trend of this kind that the data can determine, with all their covariates."""
        points = space.embed(data.coordinates)
        covariates = tuple(Covariate.of(name, column) for name, column in data.covariates.items())
        centre = tuple(points.mean(axis=0).tolist())
        trend = cls(kind, space, centre, diameter(points) / 2 or 1.0, covariates)
        return replace(trend, kept=_independent(trend._all_columns(data)))

    def shrinking(self, data: Targets, shore: Shore | None = None) -> Trend:
        """Return it with the data's covariates as inputs. The distance to a shore is the last."""
        values = dict(data.covariates)
        if shore is not None:
            values[DISTANCE_TO_SHORE] = shore.distances(data.coordinates)
        return replace(self, shrunk=ShrunkCovariates.of(values), shore=shore) if values else self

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
        return effects

    @property
    def input_count(self) -> int:
        """The number of attributes before the design."""
        return self.shrunk.width if self.shrunk else 0

    @property
    def numeric_columns(self) -> dict[int, str]:
        """The covariate's name for each attribute that is a number or its rank."""
        names = {}
        if shrunk := self.shrunk:
            for columns in (shrunk.straight, shrunk.curved):
                for each in shrunk.numeric:
                    names[int(columns[each])] = shrunk.covariates[shrunk.owners[each]].name
        owners = [None] * len(self._monomials) + [c for c in self.covariates for _ in c.labels]
        for place, column in enumerate(self.kept, self.input_count):
            if (owner := owners[column]) and not owner.classes:
                names[place] = owner.name
        return names

    def design(self, targets: Targets) -> np.ndarray:
        """Return shape (targets, kept). A row is NaN where any of its covariates is missing."""
        columns = self._all_columns(targets)
        design = columns[:, list(self.kept)]
        design[~np.isfinite(columns).all(axis=1)] = np.nan
        return design

    def inputs(self, targets: Targets) -> np.ndarray | None:
        """Return those of the shrunk covariates, if there are any."""
        if self.shrunk is None:
            return None
        distances = self.shore.distances(targets.coordinates) if self.shore else 0.0
        values = {**targets.covariates, DISTANCE_TO_SHORE: np.asarray(distances)}
        inputs = self.shrunk.inputs(values, len(targets.coordinates))
        inputs[:, SHORE] = distances
        return inputs

    def attributes(self, targets: Targets) -> np.ndarray:
        """Return the inputs and the design side by side."""
        inputs = self.inputs(targets)
        design = self.design(targets)
        return design if inputs is None else np.hstack([inputs, design])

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
        columns += [each.columns(targets.covariates) for each in self.covariates]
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
