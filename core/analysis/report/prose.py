"""The report's paragraphs: what the validation says of the map, and how the map was made."""

from __future__ import annotations

from html import escape
from typing import Any

import numpy as np

from ...kriging.fitted_model import FittedModel
from ...messages import listing, option, tr
from ...runtime.version import __version__
from ..along_third import range_in_words
from ..covariates import shown_name
from ..quality import best_share, quality_in_words, quality_warnings
from ..scores import coverage_of
from ..summary import variogram_in_words
from ..validation import Validation
from .document import paragraph

_COVERAGE_MARGIN = 0.02
_GROSS_Z_SCORE = 5
_MOST = 0.5  # of the variance

_REFERENCES = {
    "Furrer": "Furrer, R., Genton, M. G. and Nychka, D. (2006). Covariance tapering for "
    "interpolation of large spatial datasets. Journal of Computational and Graphical Statistics "
    "15(3), 502–523. doi:10.1198/106186006X132178",
    "Gräler": "Gräler, B., Pebesma, E. and Heuvelink, G. (2016). Spatio-temporal interpolation "
    "using gstat. The R Journal 8(1), 204–218. doi:10.32614/RJ-2016-014",
    "Milà": "Milà, C., Mateu, J., Pebesma, E. and Meyer, H. (2022). Nearest neighbour distance "
    "matching leave-one-out cross-validation for map validation. Methods in Ecology and Evolution "
    "13(6), 1304–1316. doi:10.1111/2041-210X.13851",
    "Paciorek": "Paciorek, C. J. and Schervish, M. J. (2006). Spatial modelling using a new class "
    "of nonstationary covariance functions. Environmetrics 17(5), 483–506. doi:10.1002/env.785",
    "Romary": "Romary, T. and Desassis, N. (2018). Combining covariance tapering and lasso driven "
    "low rank decomposition for the kriging of large spatial datasets. Preprint, HAL hal-01799970.",
}


def verdict(model: FittedModel, facts: dict[str, Any]) -> str:
    """Return the box that opens the page, which judges the map and its standard deviation."""
    if not (quality := facts["quality"]):
        return box(tr("This map cannot be judged, since no held-out point can test it."), "", True)
    if poor := quality_warnings(quality):
        return box(poor[0], quality_in_words(facts), True)
    headline = tr("The map shows the broad pattern, but explains less than half of the variation.")
    if quality["explained"] >= _MOST:
        headline = tr("The map accounts for most of the variation in the values.")
    elif best_share(quality) >= _MOST:
        headline = tr("The map shows where the values are high and low, but not their peaks.")
    fault = _coverage_fault(model, quality["inside"] / quality["points"], quality["points"])
    honesty = {
        -1: tr("Its standard deviation is too small."),
        0: tr("Its standard deviation agrees with the errors found."),
        1: tr("Its standard deviation is on the cautious side."),
    }
    return box(f"{headline} {honesty[fault]}", quality_in_words(facts), fault < 0)


def findings(model: FittedModel, validation: Validation, of_all: Validation) -> list[str]:
    """Return warnings of poor coverage in `validation`, and of gross errors in `of_all`."""
    found: list[str] = []
    is_trusted = np.isfinite(validation.prediction) & ~model.is_outlier
    if not model.standardised.scale or not is_trusted.any():
        return found
    coverage = coverage_of(validation.z_score[is_trusted], 0.95)
    if _coverage_fault(model, coverage, int(is_trusted.sum())):
        found.append(
            tr("The 95% intervals hold {coverage:.1%} of the points, so the standard deviation "
               "and the probabilities are off. Try another {transform} or {method}.",
               coverage=coverage, transform=option("transform"), method=option("method"))
        )  # fmt: skip
    if gross := np.count_nonzero(abs(of_all.z_score[~model.is_outlier]) > _GROSS_Z_SCORE):
        found.append(
            tr("Points that lie more than {limit} standard deviations from their prediction: "
               "{count}. Find them in the validation's residual layer, and check them.",
               count=gross, limit=_GROSS_Z_SCORE)
        )  # fmt: skip
    return found


def has_limits(model: FittedModel) -> bool:
    """Return whether any value is censored or lies at a bound.

    An interval that reaches a bound or a limit holds all the probability beyond it.
    """
    return not model.standardised.pseudo_observations.is_outlier.all()


def _coverage_fault(model: FittedModel, coverage: float, points: int) -> int:
    """Return -1 if the intervals are too narrow, 1 if too wide, and 0 if within chance."""
    margin = _COVERAGE_MARGIN + 2 * np.sqrt(0.95 * 0.05 / points)
    if coverage < 0.95 - margin:
        return -1
    return int(coverage > 0.95 + margin and not has_limits(model))


def box(headline: str, evidence: str, is_doubtful: bool) -> str:
    """Return the HTML of a verdict."""
    style = "verdict doubtful" if is_doubtful else "verdict"
    lead = f"<p><strong>{escape(headline)}</strong></p>"
    return f'<div class="{style}">{lead}{paragraph(evidence)}</div>'


def methods_of(model: FittedModel, facts: dict[str, Any]) -> tuple[str, list[str]]:
    """Return the report's paragraph on methods, and the references that it cites."""
    sentences = [
        tr("The variable {field} was mapped from {points:,} measurements by kriging, with "
           "TaperKrig {version}, which builds on the method of Romary and Desassis (2018).",
           field=facts["field"], points=facts["points"], version=__version__),
        *_values(facts),
        *_trend(model, facts),
        _covariance(facts),
        *_third_axis(facts),
        *_barriers(facts),
        *_secondary(facts),
        *_variation(facts),
        tr("The fitted variogram has {figures}.", figures=variogram_in_words(facts)),
    ]  # fmt: skip
    if facts["quality"]:
        sentences.append(
            tr("The map was validated by holding out points as far from the remaining data as its "
               "cells lie from the samples (Milà et al. 2022), with the covariance kept as fitted.")
        )  # fmt: skip
        sentences.append(quality_in_words(facts))
    text = " ".join(sentences)
    return text, [reference for author, reference in _REFERENCES.items() if author in text]


def _values(facts: dict[str, Any]) -> list[str]:
    sentences = []
    bounds = facts["bounds"]
    if facts["transform"] != "none":
        name = facts["transform"]
        name += f" (λ = {facts['box_cox_power'] or 0:g})" if name == "box-cox" else ""
        sentences.append(
            tr("The values were kriged on the {transform} scale, to which the variogram refers, "
               "and the map gives their expected value in the original units.", transform=name)
        )  # fmt: skip
    if bounds["low"] is not None:
        sentences.append(tr("Predictions were bounded below by {bound:g}.", bound=bounds["low"]))
    if bounds["high"] is not None:
        sentences.append(tr("Predictions were bounded above by {bound:g}.", bound=bounds["high"]))
    if count := facts["at_bounds"] + facts["below_limits"] + facts["above_limits"]:
        sentences.append(
            tr("Values on a bound or beyond a limit ({count:,}) were treated as censored.",
               count=count)
        )  # fmt: skip
    count = len(facts["outlier_rows"]) + len(facts["supported_rows"])
    if count and facts["allows_for_outliers"]:
        sentences.append(
            tr("Values that their neighbours contradicted ({count:,}) were left out of the "
               "covariance. Each was then taken as an error or as a local feature, with "
               "probabilities from the values around it.", count=count)
        )  # fmt: skip
    elif count:
        sentences.append(
            tr("Values that their neighbours contradicted ({count:,}) were given almost no weight, "
               "and were left out of the validation.", count=count)
        )  # fmt: skip
    if facts["measurement_errors"]:
        sentences.append(tr("Each value was weighted by its own measurement error."))
    if facts["tracks"]:
        sentences.append(
            tr("An offset and a drift were estimated for each of {count:,} tracks, and kept out of "
               "the map.", count=facts["tracks"]["count"])
        )  # fmt: skip
    return sentences


def _trend(model: FittedModel, facts: dict[str, Any]) -> list[str]:
    trends = {
        "none": tr("The mean was taken to be zero."),
        "constant": tr("The mean was an unknown constant."),
        "linear": tr("The mean was a linear trend in the coordinates."),
        "quadratic": tr("The mean was a quadratic trend in the coordinates."),
    }
    mean = trends[facts["trend"]]
    if shore := facts["shore"]:
        mean = tr("The surface faded to {value:g} at the shore, over a fitted distance.", **shore)
    if facts["covariates"]:
        names = listing([shown_name(each["name"]) for each in facts["covariates"]], 20)
        return [
            mean,
            tr("The covariates ({names}) entered the covariance through a linear and an "
               "exponential kernel, with a fitted relevance for each.", names=names),
        ]  # fmt: skip
    if not (names := ", ".join(model.sample.covariates)):
        return [mean]
    covariates = tr("The covariates ({names}) entered as an external drift.", names=names)
    return [covariates] if facts["trend"] in ("none", "constant") else [mean, covariates]


def _covariance(facts: dict[str, Any]) -> str:
    if facts["method"] == "auto" and facts["variogram_model"]:
        return tr("The covariance was a single {name} model with a nugget.",
                  name=facts["variogram_model"]["covariance"])  # fmt: skip
    return {
        "auto": tr("The covariance was the sum of a nugget, tapered covariances for the short "
                   "scales (Furrer et al. 2006) and compactly supported functions for the longer "
                   "ones, with variances estimated from the restricted likelihood."),
        "lasso-em": tr("The covariance was the sum of a nugget, a tapered covariance (Furrer et "
                       "al. 2006) and basis functions selected by the lasso, whose covariance was "
                       "estimated by expectation-maximisation."),
        "taper": tr("The covariance was the sum of a nugget and a tapered covariance (Furrer et "
                    "al. 2006), fitted to the empirical variogram."),
        "low-rank": tr("The covariance was the sum of a nugget and a low-rank term of basis "
                       "functions."),
    }[facts["method"]]  # fmt: skip


def _third_axis(facts: dict[str, Any]) -> list[str]:
    if not (third := facts["third_axis"]):
        return []
    return [
        tr("The field {field} was a third coordinate. The covariance had parts that vary in all "
           "three, on the ground alone and in the third alone, as in a sum-metric model (Gräler et "
           "al. 2016), with the ratio between the axes fitted by scale.", field=third["field"]),
        range_in_words(third) + ".",
    ]  # fmt: skip


def _barriers(facts: dict[str, Any]) -> list[str]:
    if not facts["barriers"]:
        return []
    return [
        tr("Further basis functions measured distance along paths that do not cross the barriers, "
           "with a variance of their own at each scale.")
    ]  # fmt: skip


def _secondary(facts: dict[str, Any]) -> list[str]:
    found = (facts["secondary"] or {}).get("variables", ())
    if not (names := [each["name"] for each in found if each["is_used"]]):
        return []
    return [
        tr("It was cokriged with {names}, under a linear model of coregionalisation with a "
           "correlation at each scale.", names=", ".join(names))
    ]  # fmt: skip


def _variation(facts: dict[str, Any]) -> list[str]:
    sentences = []
    if facts["local_variance"] or facts["local_nugget"]:
        sentences.append(tr("Its variances were allowed to change from place to place."))
    if facts["local_anisotropy"]:
        sentences.append(
            tr("Its anisotropy was allowed to change from place to place (Paciorek and Schervish "
               "2006).")
        )  # fmt: skip
    return sentences
