"""Step 1: the empirical variogram at short lags, and the fit of covariance × taper + nugget."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import minimize_scalar, nnls

from ...covariance.prior import Term
from ...data.observations import Replicates
from ...geometry.space import Space
from ...runtime.lazy import lazy
from ...runtime.run import Run

_BINS = 16
_ANCHORS = 10_000
_PAIRS_PER_TIER = 700_000
_THINNING = 5
_FIRST_BIN_PAIRS = 30
_LEAST_ERROR = 0.02  # of a class, relative
_RANGES_TRIED = 25
_LONGEST_RANGE = 30  # in longest lags: beyond, no variogram tells one range from another
_SMOOTHNESSES = (0.5, 0.75, 1.0, 1.5, 2.0, 2.5)
SMALLEST_VARIANCE = 1e-10  # of standardised values


@dataclass(frozen=True, eq=False)
class Variogram:
    """One entry for each class of distances that holds a pair, shortest first."""

    distances: np.ndarray
    semivariances: np.ndarray  # less the known measurement errors
    pairs: np.ndarray
    nugget_shares: np.ndarray  # 1, or less where values are means of repeated measurements
    known_error: float = 0.0  # the mean variance that was taken off

    def with_replicates(self, replicates: Replicates) -> Variogram:
        """Repeated locations give the variogram at distance 0."""
        freedom = replicates.degrees_of_freedom
        if not freedom:
            return self
        first = (0.0, replicates.sum_of_squares / freedom, freedom, 1.0)
        columns = (self.distances, self.semivariances, self.pairs, self.nugget_shares)
        distances, semivariances, pairs, shares = map(np.append, first, columns)
        return Variogram(distances, semivariances, pairs, shares, self.known_error)

    @lazy
    def weights(self) -> np.ndarray:
        """1 / standard error, which is in proportion to the semivariance, as in Cressie's fit.

        Pairs share points, so a class gains little beyond a few thousand of them.
        """
        level = np.maximum.accumulate(self.semivariances + self.known_error)
        level = np.maximum(level, 1e-6 * level[-1] + SMALLEST_VARIANCE)
        return 1 / (level * np.sqrt(2 / self.pairs + _LEAST_ERROR**2))


class _GstatWeighted(Variogram):
    """Squared misfits count by pairs / distance², as in gstat, so that users find its model."""

    @lazy
    def weights(self) -> np.ndarray:
        nearest = self.distances[self.distances > 0][0]
        return np.sqrt(self.pairs) * nearest / np.maximum(self.distances, nearest)


@dataclass(frozen=True)
class VariogramModel:
    """covariance × taper + nugget."""

    term: Term
    taper_range: float
    nugget: float
    misfit: float = 0.0  # weighted sum of squares, comparable between fits of one variogram

    def at(self, distances: np.ndarray) -> np.ndarray:
        """The semivariance of two distinct measurements."""
        return self.nugget + self.term.variance - self.term.at(distances, self.taper_range)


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


def empirical_variogram(
    space: Space,
    points: np.ndarray,
    values: np.ndarray,
    reach: float,
    *,
    repeats: np.ndarray | None = None,
    error_variance: np.ndarray | None = None,
    seed: int = 0,
    run: Run | None = None,
) -> Variogram:
    """Of `values` (n,) at `points` (n, d), up to the distance `reach`, which may be long."""
    first, second = near_pairs(space, points, reach, seed, run or Run())
    distances = space.paired_distances(points[first], points[second])
    halves = (values[first] - values[second]) ** 2 / 2
    if error_variance is not None:
        halves -= (error_variance[first] + error_variance[second]) / 2
    shares = np.ones(len(first))
    if repeats is not None:
        shares = (1 / repeats[first] + 1 / repeats[second]) / 2
    bins = np.searchsorted(_bin_edges(distances, reach), distances)
    pairs = np.bincount(bins)
    used = pairs > 0
    lags, semivariances, shares = (
        np.bincount(bins, column)[used] / pairs[used] for column in (distances, halves, shares)
    )
    known_error = 0.0 if error_variance is None else float(error_variance.mean())
    return Variogram(lags, semivariances, pairs[used], shares, known_error)


def near_pairs(space: Space, points: np.ndarray, reach: float, seed: int, run: Run) -> np.ndarray:
    """Rows, shape (2, pairs), of distinct pairs within `reach`: all if few, else a bounded sample.

    Each tier pairs some anchors with their nearest neighbours. Where those stop short of the
    reach, the next tier does the same among fewer points, so every lag is sampled.
    """
    count = len(points)
    rows, keys = np.random.default_rng(seed).permutation(count), []
    while True:
        run.check()
        anchors = rows[:_ANCHORS]
        neighbours = min(_PAIRS_PER_TIER // len(anchors), len(rows))
        index = space.neighbours(points[rows])
        found = index.nearest(points[anchors], range(1, neighbours + 1), within=reach)
        anchor, rank = np.nonzero(np.isfinite(found[0]))
        low, high = np.sort([anchors[anchor], rows[found[1][anchor, rank]]], axis=0)
        keys.append((low.astype(np.int64) * count + high)[low < high])
        if neighbours == len(rows) or np.isfinite(found[0][:, -1]).mean() < 0.01:
            break
        rows = rows[: len(rows) // _THINNING]
    ordered = np.sort(np.concatenate(keys))
    return np.array(np.divmod(ordered[np.diff(ordered, prepend=-1) > 0], count))


def _bin_edges(distances: np.ndarray, reach: float) -> np.ndarray:
    """Inner edges in geometric progression, since the short lags matter most."""
    if len(distances) < 2:
        return np.empty(0)
    rank = min(max(_FIRST_BIN_PAIRS, len(distances) // 500), len(distances) // 4)
    # The odd factor keeps the lags of a regular grid off the edges.
    shortest = 1.0137 * max(np.partition(distances, rank)[rank], 1e-6 * reach)
    return np.geomspace(min(shortest, reach), reach, _BINS)[:-1]


def fit_variogram(variogram: Variogram, family: Family) -> VariogramModel:
    """Weighted least squares. The variogram must hold a positive lag."""
    smoothnesses = _SMOOTHNESSES if family.covariance == "matern" else (Term.smoothness,)
    fits = [
        _fit_range(variogram, replace(family, smoothness=smoothness))
        for smoothness in ((family.smoothness,) if family.smoothness else smoothnesses)
    ]
    return min(fits, key=lambda model: model.misfit)


def best_classical_model(
    distances: np.ndarray, semivariances: np.ndarray, pairs: np.ndarray, covariances: Iterable[str]
) -> VariogramModel:
    """The untapered model that fits best. The Matérn one pays for its further parameter."""
    variogram = _GstatWeighted(distances, semivariances, pairs, np.ones(len(pairs)))
    fits = [fit_variogram(variogram, Family(covariance)) for covariance in covariances]
    penalty = np.exp(2 / len(pairs))  # by Akaike's criterion
    best = min(fits, key=lambda model: model.misfit * penalty ** (model.term.kernel == "matern"))
    return best if best.nugget > SMALLEST_VARIANCE else replace(best, nugget=0.0)


def _fit_range(variogram: Variogram, family: Family) -> VariogramModel:
    if family.range is not None:
        return _fit_variances(variogram, family)

    def model_for(logarithm: float) -> VariogramModel:
        return _fit_variances(variogram, replace(family, range=float(np.exp(logarithm))))

    lags = variogram.distances[variogram.distances > 0]
    # Under a shorter range the term would pass for a nugget.
    grid = np.linspace(np.log(lags[0]), np.log(_LONGEST_RANGE * lags[-1]), _RANGES_TRIED)
    return model_for(_lowest(lambda logarithm: model_for(logarithm).misfit, grid))


def _lowest(function: Callable[[float], float], grid: np.ndarray) -> float:
    """The misfit can have several minima: scan, then refine."""
    values = np.array([function(node) for node in grid])
    best = int(np.argmax(values <= values.min() * (1 + 1e-9) + 1e-20))
    bounds = grid[max(best - 1, 0)], grid[min(best + 1, len(grid) - 1)]
    refined = minimize_scalar(function, bounds=bounds, method="bounded")
    return float(refined.x if refined.fun < values[best] * (1 - 1e-9) else grid[best])


def _fit_variances(variogram: Variogram, family: Family) -> VariogramModel:
    """Given the range and the smoothness, the model is linear in the sill and the nugget."""
    distances, weights = variogram.distances, variogram.weights
    unit = Term(1.0, family.covariance, family.range or 1.0, family.taper, family.smoothness or 1.5)
    design = np.column_stack([1 - unit.at(distances, family.taper_range), variogram.nugget_shares])
    given = (family.sill, family.nugget)
    variances = np.array([value or 0.0 for value in given])
    free = [index for index, value in enumerate(given) if value is None]
    if free:
        rest = variogram.semivariances - design @ variances
        found = nnls(design[:, free] * weights[:, None], rest * weights)[0]
        variances[free] = np.maximum(found, SMALLEST_VARIANCE)
    misfit = np.sum((weights * (variogram.semivariances - design @ variances)) ** 2)
    sill, nugget = variances.tolist()
    return VariogramModel(replace(unit, variance=sill), family.taper_range, nugget, float(misfit))
