"""The covariance of several variables at once, which the solver takes like that of one."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from .matrices import Covariance, Sites, local_factor
from .mixing import SAME_PLACE, Mixing, Variable
from .prior import Prior, Term


def covariance_for(prior: Prior) -> Covariance:
    """With the secondary variables, if it has any."""
    return Covariance(prior) if prior.mixing is None else JointCovariance(prior, prior.mixing)


def shared_terms(prior: Prior) -> tuple[Term, ...]:
    """A term for each of the scales of a `Mixing` that are no levels."""
    return Term(1.0, "wendland2", SAME_PLACE * prior.taper_range), *prior.terms


class JointCovariance(Covariance):
    """Its `prior` is the main variable's, with the levels of one factor after those of another."""

    def __init__(self, prior: Prior, mixing: Mixing) -> None:
        self.mixing, count = mixing, len(shared_terms(prior))
        self.term_loadings = mixing.loadings[:count]
        self._of_terms = mixing.covariances[:count]
        # Shape (variables, levels of all the factors).
        self._of_levels = np.hstack(list(mixing.loadings[count:].transpose(2, 1, 0)))
        later = tuple(replace(level, follows=n) for n, level in enumerate(prior.levels))
        levels = prior.levels + later * len(mixing.secondary)
        nugget = max(prior.nugget - self._of_terms[0, 0, 0], 0.0)
        main = Variable(nugget, prior.local_variance, prior.local_nugget)
        self._variables = main, *mixing.secondary
        form = replace(prior, terms=shared_terms(prior), levels=levels, nugget=nugget, mixing=None)
        super().__init__(self._prior_of(form, 0, 0))
        # A pair's covariance needs to know only whether there is any local variance.
        fields = [each.local_variance for each in self._variables if each.local_variance]
        form, numbers = (
            replace(form, local_variance=next(iter(fields), None)),
            range(len(self._variables)),
        )
        self._pairs = [[Covariance(self._prior_of(form, a, b)) for b in numbers] for a in numbers]

    def sites(self, points: np.ndarray, design: np.ndarray | None = None) -> Sites:
        """Without a design they are of the main variable."""
        variables = (
            np.zeros(len(points), int) if design is None else self.mixing.variables_of(design)
        )
        amplitude, nugget = np.empty((2, len(points)))
        for number, rows in _by_variable(variables):
            own = self._variables[number]
            amplitude[rows] = np.sqrt(local_factor(own.local_variance, points[rows]))
            nugget[rows] = own.nugget * local_factor(own.local_nugget, points[rows])
        remainder = (self._of_levels != 0).astype(float)[variables]
        return Sites(points, amplitude, nugget, points[:, :0], remainder, variables)

    def loadings(self, design: np.ndarray) -> np.ndarray:
        """1 where a variable has any of a level. `level_amplitudes` says how much."""
        return (self._of_levels != 0).astype(float)[self.mixing.variables_of(design)]

    def level_amplitudes(self, sites: Sites) -> np.ndarray:
        """They may be negative."""
        return self._of_levels[sites.variables] * np.where(self._local, sites.amplitude[:, None], 1)

    def term_variance(self, sites: Sites) -> np.ndarray | float:
        return self._of_terms.sum(axis=0).diagonal()[sites.variables]

    def between(self, first: Sites, second: Sites) -> np.ndarray:
        """Each pair of variables has the covariance of a single one, with other variances."""
        left, right = (list(_by_variable(sites.variables)) for sites in (first, second))
        if len(left) == len(right) == 1:
            return self._pairs[left[0][0]][right[0][0]].between(first, second)
        matrix = np.empty((len(first.points), len(second.points)))
        for a, rows in left:
            own, band = first.take(rows), np.empty((len(rows), len(second.points)))
            for b, columns in right:
                band[:, columns] = self._pairs[a][b].between(own, second.take(columns))
            matrix[rows] = band
        return matrix

    def _prior_of(self, form: Prior, a: int, b: int) -> Prior:
        terms = zip(form.terms, self._of_terms[:, a, b].tolist())
        levels = zip(form.levels, (self._of_levels[a] * self._of_levels[b]).tolist())
        return replace(
            form,
            terms=tuple(replace(term, variance=variance) for term, variance in terms),
            levels=tuple(replace(level, variance=variance) for level, variance in levels),
        )


def _by_variable(variables: np.ndarray | None) -> Iterator[tuple[int, np.ndarray]]:
    for number in np.flatnonzero(np.bincount(np.asarray(variables))).tolist():
        yield number, np.flatnonzero(variables == number)
