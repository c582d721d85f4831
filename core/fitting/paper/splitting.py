"""A stationary covariance as a sum of what the predictor is fast with: short terms and levels.

On patches of the layer's own points, with K = LL' the wanted covariance and K̃ the sum, the
variances minimise |L⁻¹ K̃ L'⁻¹ - I|². Unlike a fit to the variogram, that weighs the faint fine
scales of a smooth covariance as much as kriging does.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from scipy.optimize import nnls

from ...covariance.bumps import bumps
from ...covariance.prior import Level, Prior, Term
from ...geometry.boxes import diameter
from ...geometry.sampling import default_taper_range
from ...geometry.space import Space
from ...runtime import dense
from ...runtime.products import gram, product
from ...runtime.run import Run
from .variogram import VariogramModel

# A covariance that ends within this many default taper ranges is used as it is. That takes much
# memory, so large layers allow less.
_WHOLE_RANGE, _WHOLE_RANGE_WHEN_LARGE, _LARGE = 2.0, 1.4, 20_000
_SHARES = (1.0, 0.7, 0.45, 0.25)  # of the taper range
_FINEST_SPACING = 0.6  # of the taper range
_LEVELS_PER_OCTAVE = 4
_PATCH_POINTS = 200
_WIDENING = 6  # of the pool that a patch is drawn from
_CLOSE_ENOUGH = 0.12
_JITTER = 1e-6  # of the sill


def split_covariance(
    model: VariogramModel, space: Space, points: np.ndarray, taper_range: float | None, run: Run
) -> tuple[Prior, float]:
    """The prior, and the typical relative error of the variance that it gives to a contrast."""
    reach = taper_range or default_taper_range(space, points)
    term, size = model.term, max(diameter(points), reach)
    whole = _WHOLE_RANGE if len(points) <= _LARGE else _WHOLE_RANGE_WHEN_LARGE
    lags = np.geomspace(reach / 100, taper_range or whole * reach, 200)
    vanished = term.untapered(lags) <= 1e-3 * model.nugget + 1e-12 * term.variance
    if vanished.any():
        return Prior(space, float(lags[vanished][0]), (term,), model.nugget), 0.0
    terms, finest = _candidate_terms(term, reach), _FINEST_SPACING * reach
    octaves = max(np.log2(min(2 * size, 8 * term.range * term.smoothness) / finest), 1)
    spacings = finest * 2 ** np.arange(0, octaves, 1 / _LEVELS_PER_OCTAVE)
    # Levels alone, with no term and no nugget, would leave A empty.
    nugget = max(model.nugget, _JITTER * term.variance)
    units = Prior(space, reach, terms, nugget, tuple(Level(s, 1) for s in spacings.tolist()))
    systems = [_system(units, model, patch, run) for patch in _patches(space, points)]
    variances, error = _cheapest_fit(np.vstack(systems) / np.sqrt(len(systems)), len(terms))
    of_terms, of_levels = (part.tolist() for part in np.split(variances, [len(terms)]))
    terms = tuple(replace(t, variance=v) for t, v in zip(terms, of_terms) if v)
    levels = tuple(replace(level, variance=v) for level, v in zip(units.levels, of_levels) if v)
    return replace(units, terms=terms, levels=levels), error


def _candidate_terms(term: Term, reach: float) -> tuple[Term, ...]:
    tapers = ("spherical", "wendland1", "wendland2")
    tapered = [replace(term, variance=1.0, taper=taper) for taper in tapers]
    kernels = (*tapers, "cubic")
    return (*tapered, *(Term(1.0, name, share * reach) for name in kernels for share in _SHARES))


def _patches(space: Space, points: np.ndarray) -> Iterator[np.ndarray]:
    """Around two places, ever wider and thinner, until they span the layer."""
    random = np.random.default_rng(0)
    for centre in points[random.integers(len(points), size=2)]:
        order, pool = np.argsort(space.paired_distances(points, centre)), _PATCH_POINTS
        while pool < _WIDENING * len(points) or pool == _PATCH_POINTS:
            yield points[random.permutation(order[:pool])[:_PATCH_POINTS]]
            pool *= _WIDENING


def _system(units: Prior, model: VariogramModel, patch: np.ndarray, run: Run) -> np.ndarray:
    """The patch's least-squares problem, as a triangle whose last column is the target."""
    run.check()
    distances = np.sqrt(units.space.squared_distances(patch, patch))
    wanted = model.term.untapered(distances)
    noise = units.nugget * np.eye(len(patch))
    root = dense.inverse_factor(dense.cholesky(wanted + noise))
    parts = [term.at(distances, units.taper_range) for term in units.terms]
    parts += [_lattice_correlation(units.space, patch, level) for level in units.levels]
    columns = np.array([product(product(root, part), root.T).ravel() for part in (*parts, wanted)])
    return np.linalg.qr(columns.T, mode="r") / np.sqrt(len(patch))


def _lattice_correlation(space: Space, points: np.ndarray, level: Level) -> np.ndarray:
    lattice = space.lattice(level.spacing, level.origin)
    knots = lattice.knots_reaching(lattice.occupied(points)[0], level.bump_radius)
    values = bumps(space, knots, np.full(len(knots), level.bump_radius * level.spacing), points)
    values /= np.linalg.norm(values, axis=0) + 1e-300
    return gram(values.T)


def _cheapest_fit(system: np.ndarray, terms: int) -> tuple[np.ndarray, float]:
    """One level an octave where that will do. Smooth covariances need more."""
    design, target = system[:, :-1], system[:, -1]
    norms, count = np.linalg.norm(design, axis=0), design.shape[1]

    def fit(first: int, step: int) -> tuple[np.ndarray, float]:
        used, variances = np.r_[:terms, terms + first : count : step], np.zeros(count)
        variances[used], error = nnls(design[:, used] / norms[used], target, maxiter=100 * count)
        return variances / norms, float(error)

    for step in (_LEVELS_PER_OCTAVE, 2, 1):
        best = min((fit(first, step) for first in range(step)), key=lambda found: found[1])
        if best[1] < _CLOSE_ENOUGH:
            break
    return best
