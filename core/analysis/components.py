"""The prediction, split by scale."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ..engine.posterior import Posterior
from ..engine.regions import Measure
from ..engine.tile import Tile
from ..run import Run

if TYPE_CHECKING:
    from ..model import Model


@dataclass(frozen=True, eq=False)
class Components:
    """They add up to the prediction. With a transform, each is what its scale adds to the last."""

    trend: np.ndarray
    medium_scale: np.ndarray  # the levels and the selected functions
    small_scale: np.ndarray  # the tapered covariance


def components_of(model: Model, rows: np.ndarray) -> Components:
    """In the data's units, from the rows of `splitter`."""
    mean, variance, nugget, trend, small = rows
    surface = model.distribution(mean, variance, nugget, filter_noise=True)
    centre, scale = model.problem.centre, model.problem.scale
    first, second = (surface.value_at(centre + scale * part) for part in (trend, mean - small))
    return Components(first, second - first, surface.moments()[0] - second)


def splitter(model: Model, run: Run) -> Measure:
    """The measure whose five rows `components_of` takes. All regions share the first one's trend,
    or the split would show their borders."""
    first = model.regions(run).posterior(0, run.part(0, 0))
    return partial(_split, first.coefficients[first.basis.trend])


def _split(
    trend: np.ndarray, posterior: Posterior, points: np.ndarray, design: np.ndarray, run: Run
) -> np.ndarray:
    """The rows of `Posterior.predict`, then the trend and the small scale."""

    def small_scale(tile: Tile, rows: np.ndarray) -> np.ndarray:
        values = np.empty(len(rows))
        for part, links in tile.links(points[rows], design[rows]):
            # Where data are sparse A also carries levels, which belong to the medium scale.
            bare = replace(links.sites, remainder=np.zeros(links.sites.remainder.shape))
            terms = posterior.covariance.between(bare, tile.sites)
            values[part] = terms @ posterior.weights[tile.rows]
        return values

    small = np.empty(len(points))
    posterior.tabulate(points, small_scale, small, run.part(0, 0.4), with_covariance=False)
    return np.vstack([posterior.predict(points, design, run.part(0.4, 1)), design @ trend, small])
