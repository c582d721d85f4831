"""Kriging each of some locations from a few others of its own, by plain dense algebra."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..covariance.joint import covariance_for
from ..covariance.matrices import Covariance
from ..covariance.mixing import SAME_PLACE
from ..data.observations import Observations
from ..runtime import dense
from ..runtime.blas import one_blas_thread
from ..runtime.run import Run
from ..solver.fitted_model import FittedModel

_NEAR_TEST = (*range(1, 13), 16, 22, 30, 42, 60, 90, 140, 220)  # ranks of secondary neighbours
_NEAREST_KEPT = 16


@dataclass(frozen=True, eq=False)
class HeldOut:
    """A test location, and those that it is kriged from."""

    row: int
    radius: float  # the distance to the nearest of those rows
    kept: np.ndarray


def predict_held_out(model: FittedModel, tests: Sequence[HeldOut], run: Run) -> np.ndarray:
    """The rows of `Posterior.predict`, with a column for each test. NaN if it has no answer."""
    result = np.full((3, len(tests)), np.nan)
    if not tests:
        return result
    groups = [np.append(test.kept, test.row) for test in tests]
    if model.secondary:
        groups = list(map(np.append, _secondary_rows(model, tests), groups))
    used = np.unique(np.concatenate(groups))
    data, prior = model.all_observations.take(used), model.prior
    covariance = covariance_for(replace(prior, tracks=()))  # a target is on none of the tracks
    sites = covariance.sites(data.points, data.design)
    with one_blas_thread():
        # In a small layer the tests share their points, and one matrix serves them all.
        is_shared = len(used) ** 2 < sum(len(rows) ** 2 for rows in groups)
        shared = covariance.whole(data, sites) if is_shared else None
        for index, rows in enumerate(np.searchsorted(used, each) for each in groups):
            run.progress(index / len(tests))
            own = data.take(rows)
            if shared is None:
                among = covariance.whole(own, sites.take(rows))
            else:
                among = shared.take(rows, axis=0).take(rows, axis=1)
            if own.tracks is not None:
                known = own.tracks[:-1], sites.amplitude[rows[:-1]]
                among[:-1, :-1] += sum(level.among(*known) for level in prior.tracks)
            result[:2, index] = _krige_last(among, own)
    targets = np.searchsorted(used, [test.row for test in tests])
    data, sites = data.take(targets), sites.take(targets)
    result[1] = np.maximum(result[1] - covariance.noise(sites, data), 0)
    result[2] = sites.nugget + Covariance(prior).track_noise(data.points)
    return result


def _secondary_rows(model: FittedModel, tests: Sequence[HeldOut]) -> list[np.ndarray]:
    """Those near each test, and beside the nearest of its kept points.

    What was measured with a hidden value is hidden with it, since a cell of the map has neither.
    """
    main, points = model.observations.points, model.all_observations.points
    space, found = model.prior.space, [[np.empty(0, np.intp)] for _ in tests]
    index, start = space.neighbours(main), len(main)
    for other in model.secondary:
        own = points[start : start + len(other)]
        theirs = space.neighbours(own)
        ranks = [rank for rank in _NEAR_TEST if rank <= len(own)]
        around = theirs.nearest(main[[test.row for test in tests]], ranks)[1]
        for rows, test, near in zip(found, tests, around):
            apart = space.paired_distances(main[test.kept], main[test.row])
            closest = main[test.kept[np.argsort(apart)[:_NEAREST_KEPT]]]
            near = np.union1d(near, theirs.nearest(closest, [1, 2])[1].clip(max=len(own) - 1))
            twins = index.nearest(own[near], within=SAME_PLACE * model.prior.taper_range)[1]
            rows.append(start + near[(twins == len(main)) | np.isin(twins, test.kept)])
        start += len(other)
    return list(map(np.concatenate, found))


def _krige_last(among: np.ndarray, data: Observations) -> tuple[float, float]:
    """Universal kriging of the last row from the others: its mean and its error's variance."""
    factor = dense.cholesky(among[:-1, :-1])
    sides = np.vstack([data.values[:-1], among[-1, :-1], data.design[:-1].T])
    whitened = dense.solve_lower(factor, sides)
    values, links, design = whitened[0], whitened[1], whitened[2:]
    weights, variance = links, among[-1, -1] - links @ links
    if len(design):
        # The least change to the weights that makes them reproduce the trend at the target.
        missed = data.design[-1] - design @ links
        change = np.linalg.lstsq(design, missed, rcond=1e-8)[0]
        if abs(design @ change - missed).max() > 1e-6:  # its class was left out with it, say
            return np.nan, np.nan
        weights, variance = links + change, variance + change @ change
    return weights @ values, variance
