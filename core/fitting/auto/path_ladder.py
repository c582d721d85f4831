"""The levels that `auto` fits along paths, where a layer has barriers."""

from __future__ import annotations

import numpy as np

from ...covariance.detours import Detours, PathLevel
from ...data.standardised import StandardisedSample
from ...geometry.boxes import diameter
from ...geometry.sampling import default_taper_range
from ...runtime.run import Run
from .ladder import knots_to_radius

# The finest radius in taper ranges, by number of points. No term stops at a barrier, so these
# levels must reach down among the terms wherever that is cheap.
_FINEST_RADIUS = ((20_000, 60_000), (0.72, 1.44))
_SMALLEST_BLOCK = 2


def starting_detours(sample: StandardisedSample, run: Run) -> Detours | None:
    """Radii that double up to the layer's size. None if no path near the data has a detour."""
    if (barriers := sample.sample.barriers) is None:
        return None
    points = sample.space.embed(sample.locations.coordinates)
    radius = default_taper_range(sample.space, points)
    radius *= float(np.interp(len(points), *_FINEST_RADIUS))
    knots = knots_to_radius(len(points))
    block = max(round(radius / (knots * barriers.spacing)), _SMALLEST_BLOCK)
    span = max(diameter(points) / (knots * block * barriers.spacing), 1)
    levels = tuple(
        PathLevel(block * 2**index, min(2**index / span, 0.3))
        for index in range(int(np.ceil(np.log2(span))) + 1)
    )
    detours = Detours(barriers, levels, knots)
    return detours if detours.bumps(run).reaching(points).any() else None
