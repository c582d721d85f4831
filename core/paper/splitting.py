"""A stationary covariance as a sum of what the predictor is fast with: short terms and levels."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.optimize import nnls

from ..engine.kernels import COMPACT
from ..engine.prior import Level, Prior, Term
from ..engine.sampling import default_taper_range
from ..engine.space import Space, diameter
from .variogram import VariogramModel

_LAGS = 300
_SHORTEST_LAG = 0.02  # of the taper range
_WHOLE_RANGE = 1.5  # in default taper ranges: up to here a compact covariance is used as it is
_SHARES = (1.0, 0.8, 0.6, 0.4, 0.25)  # of the taper range
_FINEST_SPACINGS = np.geomspace(0.45, 0.9, 9)[:-1]  # of the taper range
_LEAST_SEMIVARIANCE = 1e-6  # of the sill


def split_covariance(
    model: VariogramModel, space: Space, points: np.ndarray, taper_range: float | None
) -> tuple[Prior, float]:
    """The prior, and the largest relative error of its variogram."""
    reach = taper_range or default_taper_range(points)
    term, size = model.term, max(diameter(points), reach)
    if term.kernel in COMPACT and term.range <= (taper_range or _WHOLE_RANGE * reach):
        return Prior(space, term.range, (term,), model.nugget), 0.0
    lags = np.geomspace(_SHORTEST_LAG * reach, size, _LAGS)
    if term.range < size:
        lags = np.append(lags, 1e3 * size)  # the sill
    terms, fits = _candidate_terms(term, reach), []
    # A smooth covariance needs a level of just its own range, so several ladders are tried.
    for finest in _FINEST_SPACINGS * reach:
        count = int(np.log2(4 * size / finest)) + 1
        levels = tuple(Level(float(finest * 2**index), 1.0) for index in range(count))
        fits.append(_weigh(Prior(space, reach, terms, model.nugget, levels), model, lags))
    prior, errors = min(fits, key=lambda fit: fit[1] @ fit[1])
    return prior, float(np.abs(errors).max())


def _candidate_terms(term: Term, reach: float) -> tuple[Term, ...]:
    tapers = ("spherical", "wendland1", "wendland2")
    tapered = [replace(term, variance=1.0, taper=taper) for taper in tapers]
    kernels = (*tapers, "cubic")
    return (*tapered, *(Term(1.0, name, share * reach) for name in kernels for share in _SHARES))


def _weigh(units: Prior, model: VariogramModel, lags: np.ndarray) -> tuple[Prior, np.ndarray]:
    """Non-negative least squares on the variogram's relative errors, and those errors."""
    correlations = [term.at(lags, units.taper_range) for term in units.terms]
    correlations += [level.at(lags) for level in units.levels]
    wanted = model.at(lags)
    weights = 1 / (wanted + _LEAST_SEMIVARIANCE * model.term.variance)
    design = (1 - np.array(correlations).T) * weights[:, None]
    target, norms = (wanted - model.nugget) * weights, np.linalg.norm(design, axis=0)
    variances = nnls(design / norms, target, maxiter=100 * len(norms))[0] / norms
    of_terms, of_levels = (part.tolist() for part in np.split(variances, [len(units.terms)]))
    terms = tuple(replace(t, variance=v) for t, v in zip(units.terms, of_terms) if v)
    levels = tuple(replace(level, variance=v) for level, v in zip(units.levels, of_levels) if v)
    return replace(units, terms=terms, levels=levels), design @ variances - target
