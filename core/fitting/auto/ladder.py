"""The scales that every layer has: a nugget, four tapered terms, and levels that double."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...covariance.components import Component
from ...covariance.kernels import BEYOND_THREE
from ...covariance.levels import Level
from ...covariance.model import LEVELS, TERMS, CovarianceModel, nugget_component, term_component
from ...covariance.terms import Term
from ...geometry.boxes import diameter
from ...geometry.space import Space
from ...geometry.stacked import ground_of
from .. import constants

# Kernel, range as a share of the taper range, and taper. They span smooth to rough behaviour.
_TERMS = (
    ("wendland2", 1.0, None),
    ("spherical", 1.0, None),
    ("gaussian", 0.5, "wendland1"),
    ("exponential", 0.5, "wendland1"),
)
_LONGER = 1.134  # the range that gives `pentawendland2` the curvature of `wendland2` at 0
_LARGEST_START = 0.3  # of any variance


def ladder(
    space: Space, points: np.ndarray, taper_range: float, levels: int | None, nugget: float | None
) -> CovarianceModel:
    """Return scales up to the layer's size, with variances as for a random walk.

    `levels` and `nugget` are the user's number of levels and nugget, if any.
    """
    count = len(points)
    size = diameter(points[:, : ground_of(space).dimension]) or taper_range
    sizes, radii = np.log(constants.FINEST_RADIUS)
    radius = taper_range * float(np.exp(np.interp(np.log(count), sizes, radii)))
    if space.is_solid:
        radius *= float(np.interp(count, *constants.SOLID_RADIUS))
    span = size * Level.bump_radius / radius
    if levels is None:
        levels = max(int(np.ceil(np.log2(span) - 0.5)), 0) + 1
    first = min(1 / span, _LARGEST_START)
    knots = Level.bump_radius if space.is_solid else bump_radius_for(count)
    finest = Level(radius / knots, knots, 2 * knots)
    terms = [
        Term(kernel, share * taper_range, taper, taper_range) for kernel, share, taper in _TERMS
    ]
    if space.dimension > 3:
        finest = Level(radius / knots, knots, _LONGER * 2 * knots, BEYOND_THREE[finest.kernel])
        terms = list(map(_beyond_three, terms))
    components: list[Component] = [nugget_component(first if nugget is None else nugget)]
    for term, guess in zip(terms, constants.TERM_GUESSES):
        components.append(term_component(term, first * np.exp(guess + 1)))
    for factor in (2**number for number in range(levels)):
        variance = min(first * factor, _LARGEST_START)
        components.append(Component(LEVELS, finest.scaled(factor), variance))
    return CovarianceModel(space, tuple(components))


def bump_radius_for(count: int) -> float:
    """Return a bump's radius in spacings of the knots, for a layer of so many points."""
    is_large = count > constants.MOST_FOR_CLOSE_KNOTS
    return Level.bump_radius if is_large else constants.CLOSE_KNOTS


def with_taper_range(model: CovarianceModel, taper_range: float) -> CovarianceModel:
    """Return the model with shorter terms, and a finer level for each halving of their range."""
    factor = taper_range / model.taper_range
    model = model.changing(TERMS, lambda v: replace(v, correlation=v.correlation.scaled(factor)))
    finer = [
        Component(
            LEVELS, first.correlation.scaled(0.5**halvings), first.variance, loading=first.loading
        )
        for first in model.family(LEVELS)[:1]
        for halvings in range(round(-np.log2(factor)), 0, -1)
    ]
    others = [each for each in model.components if each.family != LEVELS]
    return model.with_components([*others, *finer, *model.family(LEVELS)])


def _beyond_three(term: Term) -> Term:
    """Return a term like this one that is valid in four dimensions."""
    if term.taper:
        return replace(term, taper=BEYOND_THREE[term.taper])
    return replace(term, kernel=BEYOND_THREE[term.kernel])
