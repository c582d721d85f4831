"""How good a map is, from points that are held out as far from the data as its cells lie."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ..data.distribution import beyond_limits
from ..data.sample import Sample
from ..data.standardised import centre_and_scale
from ..data.transform import IDENTITY
from ..fitting.covariate_steps import without_covariates
from ..fitting.values.censoring import sides_of
from ..geometry.footprint import Footprint
from ..geometry.gaps import even_cells
from ..kriging.fitted_model import FittedModel
from ..messages import tr
from ..runtime.run import Run
from .classes import class_quality, class_scores_in_words
from .distance_matching import Effort, MapTests, at_map_distances, mean_gap
from .numbers import number_text
from .scores import HELD_OUT, coverage_of, held_out_in_words, standard_errors

Quality = dict[str, Any]  # as JSON: see `quality_at`

# The quick check may cost a few percent of a run, so it grows with the number of locations.
_QUICK_TESTS = ((500, 5000), (160, Effort.tests))
_QUICK_POINTS = 36
_PER_TREND_FUNCTION = 6
_WITH_THIRD_AXIS = 2  # times as many points
_OUTLINED = 3000  # points, which draw the outline well enough
_FARTHER = 1.5  # a map's mean distance from the data, over that of the tests
_LITTLE = 0.1  # of the variance: the error is then 95% of that of the mean


def quality_of(model: FittedModel, run: Run) -> Quality | None:
    """Return the model's one quality, which is found at the first call and then saved with it.

    It is that of a map within the outline of the points, by a quick form of the scheme `map`.
    """
    if not model.details.get("quality"):
        tests = tests_within_outline(model, run)
        distance = mean_gap(model, tests.cells)
        if model.sample.classes:
            model.details["quality"] = class_quality(model, tests, distance)
        else:
            model.details["quality"] = quality = _quality_from(model, tests, distance)
            if quality and model.sample.covariates and model.trend.shrunk and not model.secondary:
                plain = without_covariates(model, run)
                other = _quality_from(plain, tests_within_outline(plain, run), distance)
                quality["without_covariates"] = other and other["rmse"]
    return model.details["quality"]


def _quality_from(model: FittedModel, tests: MapTests, distance: float) -> Quality | None:
    return quality_at(model, *held_points(model, tests), distance, len(model.sample.values))


def tests_within_outline(model: FittedModel, run: Run, share: float = 1.0) -> MapTests:
    """Return a `share` of the tests that a run can afford."""
    data = model.observations
    crs = model.sample.crs
    tests = Effort.tests if crs.third else np.interp(len(data), *_QUICK_TESTS)
    points = _QUICK_POINTS * (_WITH_THIRD_AXIS if crs.third else 1)
    points += _PER_TREND_FUNCTION * data.design.shape[1]
    effort = Effort(int(share * tests), min(points, Effort.kriged_from))
    places = model.standardised.locations.coordinates
    cells = even_cells(places, crs, waters=model.sample.waters)
    if model.sample.waters is None:  # or the shore is the outline
        some = np.random.default_rng(0).choice(len(places), min(len(places), _OUTLINED), False)
        outline = Footprint(places[some, :2], replace(crs, third=None))
        cells = cells[outline.covers(cells[:, :2])]
    return at_map_distances(model, model.options.seed, run, cells, effort)


def held_points(model: FittedModel, tests: MapTests) -> tuple[Sample, np.ndarray]:
    """Return the tested points that can be scored, without outliers, and what was kriged there."""
    counts = np.isfinite(tests.kriged[0]) & ~model.is_outlier[tests.rows]
    return model.sample.take(tests.rows[counts]), tests.kriged[:, counts]


def quality_at(
    model: FittedModel, held: Sample, kriged: np.ndarray, distance: float, count: int
) -> Quality | None:
    """Return the errors, variance explained and coverage at held-out points, or None if undefined.

    The shares explained compare the errors with those of the layer's mean, at those points. The
    lone values among all `count` are too few to be sampled, so each counts, as a miss.
    """
    if not len(held.values) or not model.standardised.scale:
        return None
    transform = model.standardised.transform
    measurement, z_score, transformed = standard_errors(model, held, kriged)
    errors, of_mean = (
        beyond_limits(held.values - guess, held.censoring)
        for guess in (measurement.moments()[0], centre_and_scale(model.trusted_values)[0])
    )
    of_centre = beyond_limits(
        transform.forward(held.values) - model.standardised.centre,
        sides_of(held.values, held.censoring, model.bounds),
    )
    is_transformed = transform.unbounded != IDENTITY
    quality: Quality = {
        "rmse": _root_mean_square(errors),
        "median_error": float(np.median(abs(errors))),
        "explained": _explained(errors, of_mean),
        "explained_transformed": _explained(transformed, of_centre) if is_transformed else None,
        "distance": distance,
        "points": len(errors),
        "inside": round(len(errors) * coverage_of(z_score, 0.95)),
        "without_lone": None,
        "without_covariates": None,
    }
    rises = model.features.rises if model.features else np.empty(0)
    if not len(rises := rises[rises != 0]):
        return quality
    share = len(rises) / count
    lone = np.sqrt(share) * _root_mean_square(rises)
    rmse, spread = (
        np.hypot(np.sqrt(1 - share) * _root_mean_square(e), lone) for e in (errors, of_mean)
    )
    return {
        **quality,
        "rmse": float(rmse),
        "explained": 1 - min(float(rmse / spread), 1.0) ** 2,
        "inside": round(quality["inside"] * (1 - share)),
        "without_lone": {
            "count": len(rises),
            "rmse": quality["rmse"],
            "explained": quality["explained"],
        },
    }


def best_share(quality: Quality) -> float:
    """Return the greater share of variance explained: in the data's units, or transformed.

    A few high values can hide all that a map of skewed values gets right, in their own units.
    """
    if "brier" in quality:
        return 1 - quality["brier"] / (quality["brier_by_shares"] or 1.0)
    plain = (quality["without_lone"] or quality)["explained"]
    return max(plain, quality["explained_transformed"] or 0.0)


def quality_in_words(facts: dict[str, Any]) -> str:
    """Return a sentence on the map's quality, from the facts of a model whose quality is known."""
    quality = facts["quality"]
    if facts["classes"]:
        return class_scores_in_words(quality)
    error = tr("{error} (RMSE)", error=number_text(quality["rmse"], 2))
    share = _share(quality)
    if quality["explained_transformed"] is not None:
        error = tr("{error} (RMSE; half the errors are under {median})",
                   error=number_text(quality["rmse"], 2),
                   median=number_text(quality["median_error"], 2))  # fmt: skip
        share = tr("{share} ({transformed} on the {transform} scale)", share=share,
                   transformed=_share(quality, "explained_transformed"),
                   transform=facts["transform"])  # fmt: skip
    line = tr(
        "The typical error on the map is {error}, the share of the variance explained is {share}, "
        "and {inside:,} of {points:,} held-out points ({coverage:.0%}) fell inside their 95% "
        "interval.",
        error=error, share=share, inside=quality["inside"], points=quality["points"],
        coverage=quality["inside"] / quality["points"],
    )  # fmt: skip
    if others := quality["without_lone"]:
        line += " " + tr("Without the lone values ({count:,}) the error is {error}, and the share "
                         "{share}.", count=others["count"], error=number_text(others["rmse"], 2),
                         share=_share(others))  # fmt: skip
    if plain := quality["without_covariates"]:
        gain = max(1 - quality["rmse"] / plain, 0)
        line += " " + tr("Without the covariates the error is {error}, so they gain {gain:.0%}.",
                         error=number_text(plain, 2), gain=gain)  # fmt: skip
    if (third := facts["third_axis"]) and third["stations"]:
        line += " " + held_out_in_words(HELD_OUT[third["kind"]])
    if facts["selected_functions"] and facts["method"] != "auto":
        line += " " + tr("These figures flatter this method, whose functions were chosen with the "
                         "held-out points. Validate it by folds.")  # fmt: skip
    return line


def quality_warnings(quality: Quality) -> list[str]:
    """Return one warning if the map is little better than the mean, and otherwise none."""
    if best_share(quality) >= _LITTLE:
        return []
    if "brier" in quality:
        return [
            tr("The map is little better than the shares of the classes: they are too mixed, or "
               "the points are too far apart. More points or a covariate may help.")
        ]  # fmt: skip
    return [
        tr("The map is little better than the mean of the values: the points are too noisy, or "
           "too far from most of the map. More points or a covariate may help.")
    ]  # fmt: skip


def reaches_farther(model: FittedModel, cells: np.ndarray | None) -> bool:
    """Return whether some targets, or the default map, lie farther out than the quality's tests."""
    quality = model.details.get("quality")
    return bool(quality and mean_gap(model, cells) > _FARTHER * quality["distance"])


def announce_quality(facts: dict[str, Any], run: Run, *, is_farther: bool = False) -> None:
    """Report the map's quality, and any warning about it, at the end of a run."""
    if facts["quality"]:
        farther = tr("That holds among the points. Many of these results lie farther out, where "
                     "the errors are larger, as the standard deviation shows.")  # fmt: skip
        run.info(quality_in_words(facts) + (" " + farther if is_farther else ""))
        for warning in quality_warnings(facts["quality"]):
            run.warn(warning)


def _share(quality: Quality, key: str = "explained") -> str:
    return f"{quality[key]:.0%}" if quality[key] < 0.99 else f"{min(quality[key], 0.999):.1%}"


def _root_mean_square(errors: np.ndarray) -> float:
    return centre_and_scale(errors, mean=0.0)[1]


def _explained(errors: np.ndarray, of_mean: np.ndarray) -> float:
    if not (spread := _root_mean_square(of_mean)):
        return 0.0
    return 1 - min(_root_mean_square(errors) / spread, 1.0) ** 2
