"""Shores and barriers: levels that follow the paths round them, beside the ordinary ones."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...covariance.components import Component
from ...covariance.model import CovarianceModel
from ...covariance.paths import ALONG_PATHS, PathLevel
from ...data.standardised import StandardisedSample
from ...geometry.boxes import diameter
from ...geometry.sampling import default_taper_range
from ...geometry.stacked import ground_of
from ...runtime.run import Run
from .. import constants
from ..auto.data import FitData
from ..auto.ladder import bump_radius_for
from ..auto.likelihood import Likelihood
from ..auto.search import Estimate, maximise
from .third_axis import LASTING, with_third_axis

PATHS = "paths"  # with a third axis, the pattern that lasts
CHANGING_PATHS = "changing paths"

_SMALLEST_BLOCK = 2  # in squares of the barriers' grid


def with_barriers(model: CovarianceModel, data: FitData) -> CovarianceModel:
    """Append the levels along paths. With a third axis, some last and others change along it.

    What lasts is seen only once at each place, too seldom to tell whether it crosses land. So
    within a shore it follows the paths alone, and no straight family stands beside them.
    """
    levels = path_levels(data.sample, data.run)
    if levels and model.space.rate:
        if levels[0].correlation.is_complete:
            model = model.keeping(lambda each: each.family != LASTING)
        lasting = [replace(each, metric=replace(ALONG_PATHS, rate=0.0)) for each in levels]
        levels = lasting + [replace(each, family=CHANGING_PATHS) for each in levels]
    return model.with_components([*model.components, *levels])


def path_levels(sample: StandardisedSample, run: Run) -> list[Component[PathLevel]]:
    """Return levels that double up to the layer's size, or none if no path has a detour.

    No term stops at a barrier, so the finest reaches down among the terms wherever that is cheap.
    """
    if (barriers := sample.sample.barriers) is None:
        return []
    points = sample.space.embed(sample.locations.coordinates)
    ground = points[:, : ground_of(sample.space).dimension]
    radius = default_taper_range(sample.space, points)
    radius *= float(np.interp(len(points), *constants.FINEST_PATH_RADIUS))
    knots = bump_radius_for(len(points))
    block = max(round(radius / (knots * barriers.spacing)), _SMALLEST_BLOCK)
    span = max(diameter(ground) / (knots * block * barriers.spacing), 1)
    blocks = tuple(block * 2**number for number in range(int(np.ceil(np.log2(span))) + 1))
    finest = PathLevel(barriers, blocks, 0, knots, bool(sample.space.rate and len(barriers.shore)))
    bumps = finest.bumps(run)
    if not bumps.reaching(bumps.faces_at(ground), np.zeros(len(ground), int), 1).nnz:
        return []
    return [
        Component(PATHS, replace(finest, number=number), min(2**number / span, 0.3), ALONG_PATHS)
        for number in range(len(blocks))
    ]


def barrier_evidence(found: Estimate, likelihood: Likelihood, data: FitData) -> dict[str, float]:
    """Return, as a model's details, the log-likelihood that its levels along paths add."""
    if not found.model.of(PathLevel):
        return {}
    straight = found.model.keeping(lambda each: each.family not in (PATHS, CHANGING_PATHS))
    if not straight.family(LASTING):
        lasting = with_third_axis(straight, data).family(LASTING)
        straight = straight.with_components([*straight.components, *lasting])
    without = maximise(straight, likelihood, data.known)
    return {"barrier_evidence": found.log_likelihood - without.log_likelihood}


def with_affordable_paths(model: CovarianceModel, data: FitData) -> CovarianceModel:
    """Leave out the finest changing levels, for as long as they would take too many columns.

    The finest one that stays takes their variance.
    """
    if not (levels := model.family(CHANGING_PATHS)):
        return model
    sites = model.sites_of(data.observations(model.space))
    sizes = [PathLevel.lay_out([each], model.space, sites).size for each in levels]
    budget = max(constants.CHANGING_PATH_COLUMNS, len(sites) // 4)
    first = min(np.count_nonzero(np.cumsum(sizes[::-1]) > budget), len(levels) - 1)
    finest = levels[first].with_variance(sum(each.variance for each in levels[: first + 1]))
    others = (each for each in model.components if each.family != CHANGING_PATHS)
    return model.with_components([*others, finest, *levels[first + 1 :]])
