"""The stored observations, and which of them a region is solved with.

The rule is that of `solver/division.py`. Each region stores its points with the distance from which
they are still seen, the farthest first, so another region reads only the start of that file.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ...covariance.prior import Prior
from ...data.observations import Observations
from ...data.sample import Targets
from ...fitting.values.elsewhere import Rules
from ...geometry.boxes import Box
from ...geometry.gaps import gaps_beside
from ...geometry.neighbours import Neighbours
from ...geometry.space import Space
from ...geometry.view import View
from ...runtime.keyed_random import keys_of, uniforms
from ...solver.division import THINNING, blurred, folded_view, radii_of, seen_from
from ...solver.fitted_model import FittedModel
from .exchange import Exchange
from .store import Store

_SEEN_FROM = 2  # the column after the coordinates
_FEWEST_THINNED = 100


class Home(NamedTuple):
    """What the others need to know of one region."""

    box: Box
    bounds: Box  # of its points
    farthest: float  # that any of them is seen from
    radius: float  # of a typical one's neighbourhood


@dataclass(frozen=True, eq=False)
class Views:
    """Boxes and distances are in `space`, which has no stretch."""

    store: Store
    space: Space
    stretch: float  # how many times farther the model's own space may reach
    gap_blend: float
    likeness: np.ndarray  # (F'F)⁻¹ of the whole layer's trend
    homes: dict[int, Home] = field(default_factory=dict)

    @classmethod
    def over(cls, regions: Exchange, rules: Rules, store: Store) -> Views:
        """Without homes yet. It stores the scatter, with the gap that each point borders."""
        space, scatter = regions.space, regions.scatter
        points = space.embed(scatter.coordinates)
        index = space.neighbours(points)
        least = float(radii_of(index, points, 1).min())
        store.save(np.column_stack([points, gaps_beside(space, points, index, least)]), "scatter")
        design = rules.trend.design(Targets(scatter.coordinates, scatter.covariates))
        likeness = np.linalg.pinv(design.T @ design * rules.count / len(design))
        stretch = View(space, rules.prior.space.stretch).longest
        return cls(store, space, stretch, rules.prior.gap_blend, likeness)

    @property
    def band(self) -> float:
        """Half the width over which regions are blended, among the data."""
        return float(np.median([home.radius for home in self.homes.values()]))

    def scatter(self) -> Neighbours:
        """An index of an even choice among all the points."""
        return self.space.neighbours(self.store.load("scatter")[:, :-1])

    def own(self, region: int, space: Space) -> Observations:
        """The region's own observations, in the model's space."""
        return _observations(self.store.load("observations", region), space)

    def seen(self, region: int, prior: Prior) -> tuple[Prior, Observations, np.ndarray]:
        """As `Division.view`, and the coordinates of all that it sees."""
        box, parts = self.homes[region].box, []
        for other, home in self.homes.items():
            if (apart := box.distance_to(home.bounds)) <= home.farthest:
                table = self.store.load("observations", other)
                table = table[: np.count_nonzero(table[:, _SEEN_FROM] >= apart) if apart else None]
                distances = box.distance(self.space.embed(table[:, :2]))
                parts.append(table[distances <= table[:, _SEEN_FROM]])
        table = np.vstack(parts)
        seen = _observations(table, prior.space)
        distances = box.distance(self.space.embed(table[:, :2]))
        wider = Box(box.low - self.band, box.high + self.band)
        return *folded_view(prior, seen, distances, wider, self.stretch), table[:, :2]

    def weights(self, region: int, points: np.ndarray, gaps: np.ndarray) -> np.ndarray:
        """The region's say at points that lie so far from the data."""
        bands = np.maximum(self.band, self.gap_blend * gaps)
        return blurred(self.homes[region].box, points, bands)


def save_observations(views: Views, region: int, box: Box, model: FittedModel) -> Home:
    """Of the model of one region's points."""
    data, coordinates = model.observations, model.standardised.locations.coordinates
    space, points = views.space, views.space.embed(coordinates)
    keys, bounds = keys_of(*coordinates.T), space.bounds(points)
    sample = points[uniforms(keys, [1]) < max(1 / THINNING, _FEWEST_THINNED / len(points))]
    index = space.neighbours(sample)
    radii = np.minimum(radii_of(index, sample, 1), np.linalg.norm(bounds.high - bounds.low))
    nearest, radius = index.nearest(points)[1], float(radii.min())
    # A gap that this region cannot see the whole of is known from the scatter.
    wide = views.store.load("scatter")[views.scatter().nearest(sample)[1], -1]
    gaps = np.maximum(gaps_beside(space, sample, index, radius, inside=box), wide)
    leverages = np.einsum("ij,ij->i", data.design @ views.likeness, data.design)
    reach = views.stretch * seen_from(
        uniforms(keys, [2]), radii[nearest], gaps[nearest], leverages * (data.design.shape[1] > 1)
    )
    columns = coordinates, reach, data.values, data.repeats, data.error_variance, data.design
    views.store.save(
        np.column_stack(columns)[np.argsort(-reach, kind="stable")], "observations", region
    )
    return Home(box, bounds, float(reach.max()), radius)


def _observations(table: np.ndarray, space: Space) -> Observations:
    values, repeats, errors = np.array(table[:, 3:6].T)
    design = np.array(table[:, 6:])
    return Observations(space, space.embed(table[:, :2]), values, design, repeats, errors)
