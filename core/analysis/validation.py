"""Cross-validation: each measurement against its prediction from others, in the data's units."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from ..data.classes import indicators
from ..data.distribution import beyond_limits
from ..data.observations import Observations
from ..data.sample import Sample, Targets
from ..data.standardised import StandardisedSample
from ..errors import InputError
from ..fitting.fit import fit_model
from ..geometry.boxes import compact_groups
from ..geometry.neighbours import Neighbours
from ..kriging.fitted_model import FittedModel
from ..kriging.predictor import Predictor
from ..messages import option, tr
from ..options.table import FitOptions, ValidationOptions
from ..runtime.run import Run
from ..solver.blending import Quantities, blended
from ..solver.indicators import Indicators
from ..solver.posterior import Posterior
from ..solver.regions import Regions
from .classes import ClassValidation, class_validation
from .distance_matching import MapTests, at_map_distances, cells_lie_far
from .scores import HELD_OUT, compared, coverage_of

_BLOCKS_PER_FOLD = 8
_FLATTERING = 1.3  # the RMSE at the distances of the cells, over that of leave-one-out

# Each round solves the layer again.
_POINTS_SOLVED = 40_000
_FEWEST_ROUNDS = 10
_MOST_ROUNDS = 50


@dataclass(frozen=True, eq=False)
class Validation:
    """Each measurement against its prediction from others, as `Model.validate` returns it.

    Arrays have a row for each of the model's n points, with NaN where none could be predicted.
    The scheme `map` tests at most 400 locations, and leaves NaN at the others.

    Attributes
    ----------
    scheme : str
        How the points were held out.
    observed, prediction, sd : ndarray of shape (n,)
        In the unit of the values. `sd` is that of a new measurement.
    z_score : ndarray of shape (n,)
        On the transformed scale. It is standard normal if the model is right.
    fold : ndarray of shape (n,) or None
        Each point's fold, from 1. None for `leave-one-out` and `map`.
    scores : dict
        `rmse`, `mae`, `bias`, `crps`, `coverage` and others, which docs/command.md explains.
    outlier : ndarray of bool of shape (n,) or None
        The points that the model takes for errors. They are scored like the others.
    censored : ndarray of shape (n,) or None
        -1 where `observed` is a limit that the value lies below, 1 where it lies above, and else
        0. None if there is no such point. A prediction beyond the limit is no error.

    Examples
    --------
    >>> model.validate().residual.shape
    (60,)
    """

    scheme: str
    observed: np.ndarray
    prediction: np.ndarray
    sd: np.ndarray
    z_score: np.ndarray
    fold: np.ndarray | None
    scores: dict[str, Any]
    outlier: np.ndarray | None = None
    censored: np.ndarray | None = None

    @property
    def residual(self) -> np.ndarray:
        """Observed minus predicted."""
        return beyond_limits(self.observed - self.prediction, self.censored)

    def coverage(self, level: float) -> float:
        """Give the share of measurements inside their central interval.

        Parameters
        ----------
        level : float
            The interval's probability, such as 0.95.

        Returns
        -------
        float
            Near `level` if the standard deviation is honest.

        Examples
        --------
        >>> model.validate().coverage(0.95) > 0.85
        True
        """
        return coverage_of(self.z_score[np.isfinite(self.prediction)], level)


def validate_model(
    predictor: Predictor, options: ValidationOptions, run: Run
) -> Validation | ClassValidation:
    """Return the validation by the options' scheme, and warn if leave-one-out flatters the map."""
    if predictor.fitted.sample.classes:
        return validate_classes(predictor, options, run)
    if options.scheme != "leave-one-out" or not cells_lie_far(predictor.fitted):
        return validate_by_scheme(predictor, options, run)
    found = validate_by_scheme(predictor, options, run.part(0, 0.6))
    tests = at_map_distances(predictor.fitted, options.seed, run.part(0.6, 1))
    if not tests.any_scored:
        return found
    of_map = map_validation(predictor.fitted, tests, Run())
    key = "rmse_without_outliers"
    if of_map.scores[key] > _FLATTERING * found.scores[key] > 0:
        ratio = of_map.scores[key] / found.scores[key]
        run.warn(
            tr("Leave-one-out flatters this map, whose cells lie farther from the data than the "
               "points do from each other. At the cells' distances the errors are {ratio:.1f} "
               "times as large (RMSE {rmse:.4g}). Set {scheme} to map for those scores.",
               ratio=ratio, rmse=of_map.scores[key], scheme=option("scheme"))
        )  # fmt: skip
    return found


def validate_by_scheme(predictor: Predictor, options: ValidationOptions, run: Run) -> Validation:
    """Return the validation by the options' scheme.

    Leave-one-out and `map` keep the fitted covariance. The others fit again for each fold.
    """
    model = predictor.fitted
    scheme = options.scheme
    if scheme == "map":
        return map_validation(model, at_map_distances(model, options.seed, run), run)
    if scheme == "leave-one-out":
        rows = compared(model, model.sample, left_out(predictor, run)[:, model.standardised.row_of])
        found = _scored(scheme, model.sample, rows, None, run)
    else:
        found = cross_validate(
            model.sample, model.options, scheme, options.folds, options.seed, run
        )
    return _marked(found, model)


def validate_classes(predictor: Predictor, options: ValidationOptions, run: Run) -> ClassValidation:
    """Return the validation of a model of classes, by the same schemes."""
    model = predictor.fitted
    layer = model.standardised
    found = np.full((len(model.sample.classes), len(model.sample.values)), np.nan)
    fold = None
    if options.scheme == "map":
        tests = at_map_distances(model, options.seed, run)
        found[:, tests.rows] = model.probabilities(tests.kriged)
    elif options.scheme != "leave-one-out":
        fold = assign_folds(model.sample, options.scheme, options.folds, options.seed) + 1
        for held, fitted, part in _folds(model.sample, model.options, fold - 1, run):
            own = model.sample.take(held)
            targets = Targets(own.coordinates, own.covariates)
            found[:, held] = fitted.predict_classes(targets, part).probabilities.T
    else:
        count = len(found) + 2
        if layer.stations is None:
            alone = partial(_each_class_alone, predictor.indicators)
            rows = dict(predictor.evaluate(1, lambda _: layer.locations, alone, count, run))[0]
        else:
            rows = _by_station(model, layer.stations, run, predictor.indicators, count)
        found = model.probabilities(rows)[:, layer.row_of]
    _require_scored(np.isfinite(found[0]))
    return class_validation(model, options.scheme, found, fold)


def map_validation(model: FittedModel, tests: MapTests, run: Run) -> Validation:
    """Return the validation by the scheme `map`, from tests that are already kriged."""
    total = len(model.sample.values)
    count = len(tests.rows)
    rows = np.full((5, total), np.nan)
    is_tested = np.zeros(total, dtype=bool)
    is_tested[tests.rows] = True
    if count:
        rows[:, tests.rows] = compared(model, model.sample.take(tests.rows), tests.kriged)
    if 0 < count < total:
        run.info(
            tr("{count:,} of the {total:,} points are tested, spread over the map.",
               count=count, total=total)
        )  # fmt: skip
    return _marked(_scored("map", model.sample, rows, None, run, is_tested), model)


def _marked(found: Validation, model: FittedModel) -> Validation:
    """Return the validation with its outliers flagged, and what was held out noted.

    One wrong value can decide the RMSE, so it is also given without the outliers.
    """
    is_scored = np.isfinite(found.prediction)
    is_outlier = model.is_outlier
    axis = model.sample.crs.third
    has_stations = model.standardised.stations is not None
    others = found.residual[is_scored & ~is_outlier]
    scores = {
        **found.scores,
        "held_out": HELD_OUT[axis.kind] if axis and has_stations else "locations",
        "outliers": int(np.count_nonzero(is_scored & is_outlier)),
        "rmse_without_outliers": float(np.sqrt(np.sum(others**2) / max(len(others), 1))),
    }
    return replace(found, scores=scores, outlier=is_outlier)


def cross_validate(
    sample: Sample, options: FitOptions, scheme: str, folds: int, seed: int, run: Run
) -> Validation:
    """Return the validation of each fold by a model, transform included, that has not seen it."""
    fold = assign_folds(sample, scheme, folds, seed)
    rows = np.empty((5, len(fold)))
    for held, predictor, part in _folds(sample, options, fold, run):
        rows[:, held] = _predict_held(predictor, sample.take(held), part)
    return _scored(scheme, sample, rows, fold + 1, run)


def _folds(
    sample: Sample, options: FitOptions, fold: np.ndarray, run: Run
) -> Iterator[tuple[np.ndarray, Predictor, Run]]:
    """Yield flags for each fold's rows, a model of the others, and the run to predict with."""
    folding = run.warning_once()
    folds = int(fold.max()) + 1
    for number in range(folds):
        held = fold == number
        part = folding.part(number / folds, (number + 1) / folds)
        quiet = replace(part, info=Run().info, warn=Run().warn)  # the whole fit has said it all
        predictor = Predictor(fit_model(sample.take(~held), options, quiet.part(0, 0.7)))
        yield held, predictor, part.part(0.7, 1)


def assign_folds(sample: Sample, scheme: str, folds: int, seed: int) -> np.ndarray:
    """Return the fold number of each measurement.

    Measurements at one location or station stay together. Blocks hold equal numbers of those.
    """
    standardised = StandardisedSample(replace(sample, covariates={}, tracks=None, classes=()))
    points = standardised.space.embed(standardised.locations.coordinates)
    unit_of = standardised.row_of
    if sample.crs.third is not None:
        points = points[:, :-1]
    if (stations := standardised.stations) is not None:
        points = points[np.unique(stations, return_index=True)[1]]
        unit_of = stations[unit_of]
    if folds > (count := len(points)):
        raise InputError(
            tr("{option} is {folds}, but there are only {count} locations. Lower it.",
               option=option("folds"), folds=folds, count=count)
        )  # fmt: skip
    group = np.arange(count)
    if scheme == "blocks":
        size = -(-count // (_BLOCKS_PER_FOLD * folds))
        for number, members in enumerate(compact_groups(points, size)):
            group[members] = number
    return (np.random.default_rng(seed).permutation(group.max() + 1) % folds)[group][unit_of]


def _predict_held(predictor: Predictor, held: Sample, run: Run) -> np.ndarray:
    targets = Targets(held.coordinates, held.covariates)
    rows = dict(predictor.evaluate(1, lambda _: targets, Posterior.predict, 3, run))[0]
    covered = predictor.covered(held.coordinates, np.isfinite(rows[0]))
    return compared(predictor.fitted, held, rows, covered)


def _scored(
    scheme: str,
    sample: Sample,
    rows: np.ndarray,
    fold: np.ndarray | None,
    run: Run,
    is_tested: np.ndarray | bool = True,
) -> Validation:
    prediction, sd, z_score, crps, transformed = rows
    scored = np.isfinite(prediction)
    _require_scored(scored)
    if unknown := np.count_nonzero(is_tested & ~scored):
        run.warn(
            tr("{count} points are not scored: the other points say nothing of their class.",
               count=unknown)
        )  # fmt: skip
    error = -beyond_limits(sample.values - prediction, sample.censoring)[scored]
    scores = {
        "scheme": scheme,
        "folds": None if fold is None else int(fold.max()),
        "points": int(scored.sum()),
        "unscored": int((~scored).sum()),
        "rmse": float(np.sqrt(np.mean(error**2))),
        "mae": float(np.mean(abs(error))),
        "bias": float(np.mean(error)),
        "crps": float(np.mean(crps[scored])),
        "coverage": coverage_of(z_score[scored], 0.95),
        "transformed_rmse": float(np.sqrt(np.mean(transformed[scored] ** 2))),
    }
    return Validation(
        scheme, sample.values, prediction, sd, z_score, fold, scores, None, sample.censoring
    )


def _require_scored(is_scored: np.ndarray) -> None:
    if not is_scored.any():
        raise InputError(
            tr("No point can be predicted from the others. Add points, or use fewer classes.")
        )


def left_out(predictor: Predictor, run: Run) -> np.ndarray:
    """Return the leave-one-out rows of `Posterior.predict`, with a column for each location.

    A column is NaN where the other locations cannot predict it.
    """
    model = predictor.fitted
    if model.standardised.stations is not None:
        return _by_station(model, model.standardised.stations, run)
    observations = model.observations
    locations = model.standardised.locations
    error, variance = dict(predictor.evaluate(1, lambda _: locations, _each_alone, 2, run))[0]
    nugget = model.covariance.main.nugget_at(model.covariance.main.sites_of(observations))
    variance -= nugget / observations.repeats + model.standardised.error_variance
    rows = np.array([observations.values - error, np.maximum(variance, 0), nugget])
    rows[:, _determines_trend(observations.design)] = np.nan
    return rows


def _determines_trend(design: np.ndarray) -> np.ndarray:
    """Flag the points that alone determine a trend coefficient (their leverage is 1).

    The only point of a class, for example, cannot be predicted from the others.
    """
    return np.sum(np.linalg.qr(design)[0] ** 2, axis=1) > 1 - 1e-9


def _each_alone(
    posterior: Posterior, points: np.ndarray, attributes: np.ndarray, run: Run
) -> np.ndarray:
    return _at_rows(posterior.leave_one_out(run), posterior.observations, points, attributes)


def _each_class_alone(
    classes: Indicators, posterior: Posterior, points: np.ndarray, attributes: np.ndarray, run: Run
) -> np.ndarray:
    """Return the rows of `Indicators`, with each observation left out. The noise is not apart."""
    known = posterior.observations
    variance = posterior.leave_one_out(run)[1]
    kriged = indicators(known.values, classes.count) - classes.solved(posterior, run)[0] * variance
    return _at_rows(np.vstack([kriged, variance, 0 * variance]), known, points, attributes)


def _at_rows(
    found: np.ndarray, known: Observations, points: np.ndarray, attributes: np.ndarray
) -> np.ndarray:
    """Return the columns, one for each observation, of those that are among the targets."""
    if np.array_equal(points, known.points):
        return found
    index = Neighbours(np.hstack([known.points, known.attributes]))  # to find the same rows
    return found[:, index.nearest(np.hstack([points, attributes]))[1]]


def _by_station(
    model: FittedModel,
    stations: np.ndarray,
    run: Run,
    quantities: Quantities = Posterior.predict,
    size: int = 3,
) -> np.ndarray:
    """Return `size` rows of quantities, with whole stations left out in turn.

    If the stations are many, several go at a time, from all over the layer.
    """
    data = model.all_observations
    count = int(stations.max()) + 1
    rounds = min(count, int(np.clip(_POINTS_SOLVED // len(data), _FEWEST_ROUNDS, _MOST_ROUNDS)))
    if rounds < count:
        run.info(
            tr("The {count:,} stations or holes are left out in {rounds} rounds.",
               count=count, rounds=rounds)
        )  # fmt: skip
    turns = (np.random.default_rng(0).permutation(count) % rounds)[stations]
    result = np.empty((size, len(turns)))
    run = run.warning_once()
    for turn in range(rounds):
        part = run.part(turn / rounds, (turn + 1) / rounds)
        held = data.take(np.flatnonzero(turns == turn))
        rest = data.take(np.delete(np.arange(len(data)), np.flatnonzero(turns == turn)))
        batch = [(held.points, held.attributes)]
        regions = Regions.in_memory(model.covariance, rest, part)
        rows = np.array(dict(blended(regions, 1, batch.__getitem__, quantities, size, part))[0])
        gram = rest.design.T @ rest.design
        unseen = held.design - held.design @ np.linalg.pinv(gram, 1e-10) @ gram
        result[:, turns == turn] = np.where(abs(unseen).max(1, initial=0) > 1e-6, np.nan, rows)
    return result
