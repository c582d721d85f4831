"""How good a map is, from points that are held out as far from the data as its cells lie."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..data.distribution import beyond_limits
from ..data.sample import Sample
from ..data.standardised import centre_and_scale
from ..data.transform import IDENTITY
from ..fitting.values.censoring import sides_of
from ..kriging.fitted_model import FittedModel
from ..messages import tr
from ..runtime.run import Run
from .distance_matching import Effort, MapTests, at_map_distances, mean_gap
from .numbers import number_text
from .scores import HELD_OUT, coverage_of, held_out_in_words, standard_errors

Quality = dict[str, Any]  # as JSON: see `quality_at`

# The quick check may cost a few percent of a run, so it grows with the number of locations.
_QUICK_TESTS = ((500, 5000), (160, Effort.tests))
_QUICK_POINTS = 36
_PER_TREND_FUNCTION = 6
_WITH_THIRD_AXIS = 2  # times as many points, in so many times fewer tests
_WITHOUT_FIT = 0.4  # of those tests
_ALIKE = 0.1  # two maps' mean distances from the data
_LITTLE = 0.1  # of the variance: the error is then 95% of that of the mean


def quality_without_fit(model: FittedModel, cells: np.ndarray | None, run: Run) -> Quality | None:
    """Return a saved model's stored quality if its map was as sparse as this, or else check anew.

    The new check has fewer tests, since a run without a fit is shorter.
    """
    saved = model.details.get("quality")
    if saved and math.isclose(mean_gap(model, cells), saved["distance"], rel_tol=_ALIKE):
        return saved
    return check_quality(model, cells, run, share=_WITHOUT_FIT)


def check_quality(
    model: FittedModel, cells: np.ndarray | None, run: Run, share: float = 1.0
) -> Quality | None:
    """Return the map's quality by the scheme `map`, with fewer tests and neighbours than usual.

    `cells` is None for the default map.
    """
    effort = quick_effort(model, share)
    return quality_of(model, at_map_distances(model, model.options.seed, run, cells, effort))


def quick_effort(model: FittedModel, share: float) -> Effort:
    """Return the numbers of tests and neighbours, for a `share` of the tests a run can afford."""
    data = model.observations
    more = 1 if model.sample.crs.third is None else _WITH_THIRD_AXIS
    return Effort(
        int(share * np.interp(len(data), *_QUICK_TESTS) / more),
        min(more * _QUICK_POINTS + _PER_TREND_FUNCTION * data.design.shape[1], Effort.kriged_from),
    )


def quality_of(model: FittedModel, tests: MapTests) -> Quality | None:
    """Return the quality that these tests show, or None if none can be scored."""
    return quality_at(model, *held_points(model, tests), mean_gap(model, tests.cells))


def held_points(model: FittedModel, tests: MapTests) -> tuple[Sample, np.ndarray]:
    """Return the tested points that can be scored, without outliers, and what was kriged there."""
    counts = np.isfinite(tests.kriged[0]) & ~model.is_outlier[tests.rows]
    return model.sample.take(tests.rows[counts]), tests.kriged[:, counts]


def quality_at(
    model: FittedModel, held: Sample, kriged: np.ndarray, distance: float
) -> Quality | None:
    """Return the errors, variance explained and coverage at held-out points, or None if undefined.

    The shares explained compare the errors with those of the layer's mean, at those points.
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
    return {
        "rmse": _root_mean_square(errors),
        "median_error": float(np.median(abs(errors))),
        "explained": _explained(errors, of_mean),
        "explained_transformed": _explained(transformed, of_centre) if is_transformed else None,
        "distance": distance,
        "points": len(errors),
        "inside": round(len(errors) * coverage_of(z_score, 0.95)),
    }


def best_share(quality: Quality) -> float:
    """Return the greater share of variance explained: in the data's units, or transformed.

    A few high values can hide all that a map of skewed values gets right, in their own units.
    """
    return max(quality["explained"], quality["explained_transformed"] or 0.0)


def quality_in_words(facts: dict[str, Any]) -> str:
    """Return a sentence on the map's quality, from the facts of a model whose quality is known."""
    quality = facts["quality"]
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
    return [
        tr("The map is little better than the mean of the values: the points are too noisy, or "
           "too far from most of the map. More points or a covariate may help.")
    ]  # fmt: skip


def announce_quality(facts: dict[str, Any], run: Run) -> None:
    """Report the map's quality, and any warning about it, at the end of a run."""
    if facts["quality"]:
        run.info(quality_in_words(facts))
        for warning in quality_warnings(facts["quality"]):
            run.warn(warning)


def _share(quality: Quality, key: str = "explained") -> str:
    return f"{quality[key]:.0%}" if quality[key] < 0.99 else f"{min(quality[key], 0.999):.1%}"


def _root_mean_square(errors: np.ndarray) -> float:
    return centre_and_scale(errors, centred=False)[1]


def _explained(errors: np.ndarray, of_mean: np.ndarray) -> float:
    if not (spread := _root_mean_square(of_mean)):
        return 0.0
    return 1 - min(_root_mean_square(errors) / spread, 1.0) ** 2
