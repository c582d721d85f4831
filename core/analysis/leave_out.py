"""Each location kriged without itself, or without its whole station, under the fitted prior."""

from __future__ import annotations

import numpy as np

from ..covariance.matrices import Covariance
from ..geometry.neighbours import Neighbours
from ..messages import tr
from ..runtime.run import Run
from ..solver.blending import blended
from ..solver.fitted_model import FittedModel
from ..solver.posterior import Posterior
from ..solver.predictor import Predictor
from ..solver.regions import Regions

# Each round solves the layer again.
_POINTS_SOLVED, _FEWEST_ROUNDS, _MOST_ROUNDS = 40_000, 10, 50


def left_out(predictor: Predictor, run: Run) -> np.ndarray:
    """The rows of `Posterior.predict`, for each location. NaN where the others say nothing."""
    model = predictor.fitted
    if model.standardised.stations is not None:
        return _by_station(model, model.standardised.stations, run)
    observations, locations = model.observations, model.standardised.locations
    error, variance = dict(predictor.evaluate(1, lambda _: locations, _each_alone, 2, run))[0]
    nugget = Covariance(model.prior).sites(observations.points).nugget
    variance -= nugget / observations.repeats + observations.error_variance
    rows = np.array([observations.values - error, np.maximum(variance, 0), nugget])
    rows[:, _determines_trend(observations.design)] = np.nan
    return rows


def _determines_trend(design: np.ndarray) -> np.ndarray:
    """The only point of a class cannot be predicted from the others."""
    return np.sum(np.linalg.qr(design)[0] ** 2, axis=1) > 1 - 1e-9


def _each_alone(
    posterior: Posterior, points: np.ndarray, design: np.ndarray, run: Run
) -> np.ndarray:
    known, found = posterior.observations, posterior.leave_one_out(run)
    if np.array_equal(points, known.points):
        return found
    index = Neighbours(np.hstack([known.points, known.design]))  # to find the same rows
    return found[:, index.nearest(np.hstack([points, design]))[1]]


def _by_station(model: FittedModel, stations: np.ndarray, run: Run) -> np.ndarray:
    """Where they are many, several go at a time, from all over the layer."""
    data, count = model.observations, int(stations.max()) + 1
    rounds = min(count, int(np.clip(_POINTS_SOLVED // len(data), _FEWEST_ROUNDS, _MOST_ROUNDS)))
    if rounds < count:
        run.info(
            tr("The {count:,} stations or holes are left out in {rounds} rounds.",
               count=count, rounds=rounds)
        )  # fmt: skip
    turns = (np.random.default_rng(0).permutation(count) % rounds)[stations]
    result, run = np.empty((3, len(data))), run.warning_once()
    for turn in range(rounds):
        part = run.part(turn / rounds, (turn + 1) / rounds)
        held, rest = (data.take(np.flatnonzero(flags)) for flags in (turns == turn, turns != turn))
        batch = [(held.points, held.design)]
        regions = Regions(model.prior, rest, part)
        rows = np.array(dict(blended(regions, 1, batch.__getitem__, Posterior.predict, 3, part))[0])
        gram = rest.design.T @ rest.design
        unseen = held.design - held.design @ np.linalg.pinv(gram, 1e-10) @ gram
        result[:, turns == turn] = np.where(abs(unseen).max(1, initial=0) > 1e-6, np.nan, rows)
    return result
