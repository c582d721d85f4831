"""A stationary covariance as a sum of what the predictor is fast with: short terms and levels.

On patches of the layer's own points, with K = LL' the wanted covariance and K̃ the sum, the
variances minimise |L⁻¹ K̃ L'⁻¹ - I|². Unlike a fit to the variogram, that weighs the faint fine
scales of a smooth covariance as much as kriging does.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import scipy  # which loads `optimize` only when it is used

from ...covariance.components import Component
from ...covariance.levels import Level
from ...covariance.model import LEVELS, CovarianceModel, nugget_component, term_component
from ...covariance.terms import Term
from ...geometry.boxes import diameter
from ...geometry.sampling import default_taper_range
from ...geometry.space import Space
from ...runtime import dense
from ...runtime.products import gram, product
from ...runtime.run import Run
from .variogram import VariogramModel

# A covariance that ends within this many default taper ranges is used as it is. That takes much
# memory, so large layers allow less.
_WHOLE_RANGE = 2.0
_WHOLE_RANGE_WHEN_LARGE = 1.4
_LARGE = 20_000
_SHARES = (1.0, 0.7, 0.45, 0.25)  # of the taper range
_FINEST_SPACING = 0.6  # of the taper range
_LEVELS_PER_OCTAVE = 4
_PATCH_POINTS = 200
_WIDENING = 6  # of the pool that a patch is drawn from
_CLOSE_ENOUGH = 0.12
_JITTER = 1e-6  # of the sill


def split_covariance(
    model: VariogramModel, space: Space, points: np.ndarray, taper_range: float | None, run: Run
) -> tuple[CovarianceModel, float]:
    """Return the sum, and the typical relative error of its variance for a contrast."""
    reach = taper_range or default_taper_range(space, points)
    term = model.term
    size = max(diameter(points), reach)
    whole = _WHOLE_RANGE if len(points) <= _LARGE else _WHOLE_RANGE_WHEN_LARGE
    lags = np.geomspace(reach / 100, taper_range or whole * reach, 200)
    vanished = model.sill * (term.untapered(lags) - 1e-12) <= 1e-3 * model.nugget
    if vanished.any():
        ended = replace(term, taper_range=float(lags[vanished][0]))
        return replace(model, term=ended).in_space(space), 0.0
    finest = _FINEST_SPACING * reach
    octaves = max(np.log2(min(2 * size, 8 * term.range * term.smoothness) / finest), 1)
    spacings = finest * 2 ** np.arange(0, octaves, 1 / _LEVELS_PER_OCTAVE)
    terms = _candidate_terms(term, reach)
    levels = [Level(spacing) for spacing in spacings.tolist()]
    # Levels alone, with no term and no nugget, would leave A empty.
    model = replace(model, nugget=max(model.nugget, _JITTER * model.sill))
    systems = [_system(model, terms, levels, space, each, run) for each in _patches(space, points)]
    variances, error = _cheapest_fit(np.vstack(systems) / np.sqrt(len(systems)), len(terms))
    parts: list[Component] = [term_component(each, 1.0) for each in terms]
    parts += [Component(LEVELS, each, 1.0) for each in levels]
    used = [each.with_variance(size) for each, size in zip(parts, variances) if size]
    return CovarianceModel(space, (nugget_component(model.nugget), *used)), error


def _candidate_terms(term: Term, reach: float) -> list[Term]:
    tapers = ("spherical", "wendland1", "wendland2")
    tapered = [replace(term, taper=taper, taper_range=reach) for taper in tapers]
    kernels = (*tapers, "cubic")
    return tapered + [Term(name, s * reach, taper_range=reach) for name in kernels for s in _SHARES]


def _patches(space: Space, points: np.ndarray) -> Iterator[np.ndarray]:
    """Yield patches of points around two places, ever wider and sparser, up to the whole layer."""
    random = np.random.default_rng(0)
    for centre in points[random.integers(len(points), size=2)]:
        order = np.argsort(space.paired_distances(points, centre))
        pool = _PATCH_POINTS
        while pool < _WIDENING * len(points) or pool == _PATCH_POINTS:
            yield points[random.permutation(order[:pool])[:_PATCH_POINTS]]
            pool *= _WIDENING


def _system(
    model: VariogramModel,
    terms: list[Term],
    levels: list[Level],
    space: Space,
    patch: np.ndarray,
    run: Run,
) -> np.ndarray:
    """Return the patch's least-squares problem, as a triangle whose last column is the target."""
    run.check()
    distances = np.sqrt(space.squared_distances(patch, patch))
    wanted = model.sill * model.term.untapered(distances)
    noise = model.nugget * np.eye(len(patch))
    root = dense.inverse_factor(dense.cholesky(wanted + noise))
    parts = [term.at(distances) for term in terms]
    for level in levels:
        lattice = space.lattice(level.spacing)
        knots = lattice.knots_reaching(lattice.occupied(patch)[0], level.bump_radius)
        parts.append(gram(level.bumps_at(space, knots, patch)[0].T))
    columns = np.array([product(product(root, part), root.T).ravel() for part in (*parts, wanted)])
    return np.linalg.qr(columns.T, mode="r") / np.sqrt(len(patch))


def _cheapest_fit(system: np.ndarray, terms: int) -> tuple[np.ndarray, float]:
    """Return the variances and the misfit, with as few levels an octave as fit closely enough.

    One level an octave is tried first. Smooth covariances need more.
    """
    design = system[:, :-1]
    target = system[:, -1]
    norms = np.linalg.norm(design, axis=0)
    count = design.shape[1]

    def fit(first: int, step: int) -> tuple[np.ndarray, float]:
        used = np.r_[:terms, terms + first : count : step]
        variances = np.zeros(count)
        variances[used], error = scipy.optimize.nnls(
            design[:, used] / norms[used], target, maxiter=100 * count
        )
        return variances / norms, float(error)

    for step in (_LEVELS_PER_OCTAVE, 2, 1):
        best = min((fit(first, step) for first in range(step)), key=lambda found: found[1])
        if best[1] < _CLOSE_ENOUGH:
            break
    return best
