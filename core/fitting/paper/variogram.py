"""Step 1: the fit of covariance × taper + nugget to an empirical variogram."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import astuple, dataclass, replace

import numpy as np
import scipy  # which loads `optimize` only when it is used

from ...covariance.model import CovarianceModel, nugget_component, term_component
from ...covariance.terms import Term
from ...data.observations import Replicates
from ...data.variogram import Variogram
from ...geometry.space import Space

_LEAST_ERROR = 0.02  # of a class, relative
_RANGES_TRIED = 25
_LONGEST_RANGE = 30  # in longest lags: beyond, no variogram tells one range from another
_SMOOTHNESSES = (0.5, 0.75, 1.0, 1.5, 2.0, 2.5)
SMALLEST_VARIANCE = 1e-10  # of standardised values


@dataclass(frozen=True)
class VariogramModel:
    """sill × covariance × taper + nugget."""

    term: Term
    sill: float
    nugget: float
    misfit: float = 0.0  # weighted sum of squares, comparable between fits of one variogram

    def at(self, distances: np.ndarray) -> np.ndarray:
        """Return the semivariance of two distinct measurements."""
        return self.nugget + self.sill * (1 - self.term.at(distances))

    def in_space(self, space: Space) -> CovarianceModel:
        """Return it as a list of components."""
        return CovarianceModel(
            space, (nugget_component(self.nugget), term_component(self.term, self.sill))
        )


@dataclass(frozen=True)
class Family:
    """The models to choose from. None means free."""

    covariance: str = "exponential"
    taper: str | None = None
    taper_range: float = np.inf
    range: float | None = None
    sill: float | None = None
    nugget: float | None = None
    smoothness: float | None = None

    @property
    def term(self) -> Term:
        """Its correlation, once the range is set."""
        smoothness = self.smoothness or Term.smoothness
        return Term(self.covariance, self.range or 1.0, self.taper, self.taper_range, smoothness)


def with_replicates(variogram: Variogram, replicates: Replicates) -> Variogram:
    """Return the variogram with a class at distance 0, if any locations are repeated."""
    if not (count := replicates.degrees_of_freedom):
        return variogram
    first = 0.0, replicates.sum_of_squares / count, count, 1.0, 0.0, np.nan
    columns: list = [np.append(*each) for each in zip(first, astuple(variogram))]
    return Variogram(*columns)


def cressie_weights(variogram: Variogram, known_error: float) -> np.ndarray:
    """Return 1 / each class's standard error, which is in proportion to its semivariance.

    Pairs share points, so a class gains little beyond a few thousand of them.
    """
    level = np.maximum.accumulate(variogram.semivariance + known_error)
    level = np.maximum(level, 1e-6 * level[-1] + SMALLEST_VARIANCE)
    return 1 / (level * np.sqrt(2 / variogram.pairs + _LEAST_ERROR**2))


def fit_variogram(variogram: Variogram, weights: np.ndarray, family: Family) -> VariogramModel:
    """Return the family's weighted least-squares fit. The variogram must hold a positive lag."""
    smoothnesses = _SMOOTHNESSES if family.covariance == "matern" else (Term.smoothness,)
    fits = [
        _fit_range(variogram, weights, replace(family, smoothness=smoothness))
        for smoothness in ((family.smoothness,) if family.smoothness else smoothnesses)
    ]
    return min(fits, key=lambda model: model.misfit)


def best_classical_model(variogram: Variogram, covariances: Iterable[str]) -> VariogramModel:
    """Return the untapered model that fits all directions together best.

    Squared misfits count by pairs / distance², as in gstat, so that users find its model. The
    Matérn model pays for its further parameter by Akaike's criterion.
    """
    is_used = variogram.along(None)
    distance = variogram.distance
    together = Variogram(*(column[is_used] for column in astuple(variogram)[:-1]))
    nearest = distance[distance > 0][0]
    weights = np.sqrt(together.pairs) * nearest / np.maximum(together.distance, nearest)
    fits = [fit_variogram(together, weights, Family(covariance)) for covariance in covariances]
    penalty = np.exp(2 / len(weights))
    best = min(fits, key=lambda model: model.misfit * penalty ** (model.term.kernel == "matern"))
    return best if best.nugget > SMALLEST_VARIANCE else replace(best, nugget=0.0)


def _fit_range(variogram: Variogram, weights: np.ndarray, family: Family) -> VariogramModel:
    if family.range is not None:
        return _fit_variances(variogram, weights, family)

    def model_for(logarithm: float) -> VariogramModel:
        return _fit_variances(variogram, weights, replace(family, range=float(np.exp(logarithm))))

    lags = variogram.distance[variogram.distance > 0]
    # Under a shorter range the term would pass for a nugget.
    grid = np.linspace(np.log(lags[0]), np.log(_LONGEST_RANGE * lags[-1]), _RANGES_TRIED)
    return model_for(_lowest(lambda logarithm: model_for(logarithm).misfit, grid))


def _lowest(function: Callable[[float], float], grid: np.ndarray) -> float:
    """Return the argument that minimises `function`: scan the grid, then refine.

    The scan is needed because the misfit can have several minima.
    """
    values = np.array([function(node) for node in grid])
    best = int(np.argmax(values <= values.min() * (1 + 1e-9) + 1e-20))
    bounds = grid[max(best - 1, 0)], grid[min(best + 1, len(grid) - 1)]
    refined = scipy.optimize.minimize_scalar(function, bounds=bounds, method="bounded")
    return float(refined.x if refined.fun < values[best] * (1 - 1e-9) else grid[best])


def _fit_variances(variogram: Variogram, weights: np.ndarray, family: Family) -> VariogramModel:
    """Return the model with its free sill and nugget fitted by non-negative least squares.

    Given the range and the smoothness, the model is linear in the sill and the nugget.
    """
    design = np.column_stack([1 - family.term.at(variogram.distance), variogram.nugget_share])
    given = (family.sill, family.nugget)
    variances = np.array([value or 0.0 for value in given])
    free = [index for index, value in enumerate(given) if value is None]
    if free:
        rest = variogram.semivariance - design @ variances
        found = scipy.optimize.nnls(design[:, free] * weights[:, None], rest * weights)[0]
        variances[free] = np.maximum(found, SMALLEST_VARIANCE)
    misfit = np.sum((weights * (variogram.semivariance - design @ variances)) ** 2)
    sill, noise = variances.tolist()
    return VariogramModel(family.term, sill, noise, float(misfit))
