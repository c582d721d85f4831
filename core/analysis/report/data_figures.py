"""The report's figures on the measurements, and on those that were held out."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...data.standardised import centre_and_scale
from ...fitting.values.notices import what_was_done
from ...kriging.fitted_model import FittedModel
from ...messages import filled, tr
from ..numbers import number_text
from ..scores import HELD_OUT, held_out_in_words
from ..validation import Validation
from .charts import Axis, Chart, bulk_of
from .document import figure, paragraph, table

_LISTED = 10

_MOST_DOTS = 3000
_LEVELS = np.array([0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.99])


def histograms(model: FittedModel, transform: str) -> list[str]:
    """Return histograms of the values and, if there is a transform, of the transformed values."""
    values = model.sample.values[~model.is_outlier]
    name = model.sample.name
    low, median, high = np.quantile(values, [0, 0.5, 1])
    figures = {"minimum": low, "median": median, "maximum": high}
    figures.update(zip(("mean", "sd"), centre_and_scale(values)))
    caption = tr(
        "{count:,} values from {minimum} to {maximum}, with a median of {median}, a mean of {mean} "
        "and a standard deviation of {sd}.",
        count=len(values), **{key: number_text(value, 4) for key, value in figures.items()},
    )  # fmt: skip
    if model.is_outlier.any():
        caption += " " + tr("Outliers are left out.")
    found = [_histogram(tr("Histogram"), values, name, caption)]
    if transform != "none":
        values = model.standardised.transform.forward(values)
        name = f"{transform}({name})"
        caption = tr("The scale on which the values are kriged.")
        found.append(_histogram(tr("Histogram after the transform"), values, name, caption))
    return found


def outliers(model: FittedModel, validation: Validation) -> str:
    """Return a table of the outliers, followed by the values with the largest z-scores."""
    sample = model.sample
    surprise = np.nan_to_num(abs(validation.z_score), nan=-1)
    axis = sample.crs.third
    rows = np.lexsort([-surprise, ~model.is_outlier])[:_LISTED]
    lines = [
        [
            str(*sample.row_names(np.array([row]))),
            *(f"{float(f'{place:.7g}'):.12g}" for place in sample.coordinates[row, :2]),
            *([axis.text(sample.coordinates[row, 2])] if axis else []),
            number_text(sample.values[row], 4),
            *(
                _known(each[row], digits)
                for each, digits in ((validation.prediction, 4), (validation.z_score, 2))
            ),
            _use_of(model, row),
        ]
        for row in rows[(surprise[rows] >= 0) | model.is_outlier[rows]]
    ]
    header = [tr("Row"), "x", "y", *([axis.name] if axis else [])]
    header += [tr("Observed"), tr("Predicted"), "z", tr("Used")]
    caption = tr("No value was set aside as an outlier.")
    if count := np.count_nonzero(model.is_outlier):
        caption = tr("Values set aside as outliers: {count:,}.", count=count)
        caption += " " + what_was_done(bool(model.features and model.features.rises.any()))
    caption += " " + tr("The table lists the least expected values, given their neighbours; z is "
                        "the difference in standard deviations.")  # fmt: skip
    return figure(tr("Outliers"), table(header, lines), caption)


def _use_of(model: FittedModel, row: int) -> str:
    """Say whether a value is used, or else give the chance that it shows a real feature."""
    if not model.is_outlier[row]:
        return tr("yes")
    if (found := model.features) is not None:
        is_here = (found.places == model.sample.coordinates[row]).all(axis=1)
        for chances in found.chances[is_here & (found.values == model.sample.values[row])]:
            return tr("{chance:.0%} real", chance=chances.sum())
    return tr("no")


def _known(value: float, digits: int) -> str:
    return number_text(value, digits) if np.isfinite(value) else "–"


def _histogram(title: str, values: np.ndarray, name: str, caption: str) -> str:
    low, high = bulk_of(values)
    across = Axis.over(name, [low, high])
    # Bars of a round width, or rounded values would fill them unevenly.
    step = across.step(np.clip(2 * np.sqrt(len(values)), 10, 60))
    edges = step * np.arange(np.floor(low / step), np.floor(high / step) + 2)
    counts = np.histogram(values, edges - 1e-9 * step)[0]
    chart = Chart(Axis.over(name, edges), Axis.over(tr("Count"), [0, counts.max()]))
    if off := len(values) - counts.sum():
        caption += " " + tr("Values beyond the axis: {count:,}.", count=off)
    return figure(title, chart.bars(edges, counts).svg(), caption)


def scores(validations: Sequence[Validation]) -> str:
    """Return a table of the scores, with a row for each validation scheme."""
    columns = {
        tr("Scheme"): "{scheme}",
        tr("Points"): "{points:,}",
        tr("RMSE"): "{rmse:.4g}",
        tr("MAE"): "{mae:.4g}",
        tr("Bias"): "{bias:.3g}",
        tr("CRPS"): "{crps:.4g}",
        tr("Inside the 95% interval"): "{coverage:.1%}",
    }
    if any(each.scores["outliers"] for each in validations):
        columns[tr("RMSE without outliers")] = "{rmse_without_outliers:.4g}"
    rows = [[filled(form, **each.scores) for form in columns.values()] for each in validations]
    found = table(list(columns), rows)
    if (whole := validations[0].scores["held_out"]) in HELD_OUT.values():
        found += paragraph(held_out_in_words(whole), "note")
    if validations[0].scheme != "map":
        return found
    note = tr(
        "The scheme “map” predicts each point from as far away as the map's cells lie from the "
        "data. Its scores are the ones to quote for the map as a whole."
    )
    return found + paragraph(note, "note")


def observed_against_predicted(validation: Validation, of_all: Validation) -> str:
    """Return a scatter plot of observed against predicted values.

    Many points are thinned evenly. The outliers come from `of_all`.
    """
    is_outlier = np.asarray(of_all.outlier, dtype=bool)
    rows = np.flatnonzero(np.isfinite(validation.prediction) & ~is_outlier)
    outliers = np.flatnonzero(np.isfinite(of_all.prediction) & is_outlier)
    rows, outliers = (each[:: len(each) // _MOST_DOTS + 1] for each in (rows, outliers))
    predicted = validation.prediction[rows]
    observed = validation.observed[rows]
    ends = bulk_of(np.r_[predicted, observed] if len(rows) else validation.observed)
    shown = (np.minimum(predicted, observed) >= ends[0]) & (
        np.maximum(predicted, observed) <= ends[1]
    )
    chart = Chart(Axis.over(tr("Predicted"), ends), Axis.over(tr("Observed"), ends))
    chart.dots(predicted[shown], observed[shown]).line(ends, ends)
    caption = tr(
        "{count:,} points, each predicted without its own value, by the scheme “{scheme}”.",
        count=len(rows), scheme=validation.scheme,
    )  # fmt: skip
    if not shown.all():
        caption += " " + tr("Values beyond the axis: {count:,}.", count=np.count_nonzero(~shown))
    if len(outliers):
        chart.crosses(of_all.prediction[outliers], of_all.observed[outliers])
        caption += " " + tr("Crosses are outliers, at the edge if they lie beyond it.")
    if validation.censored is not None:
        caption += " " + tr("A censored value is drawn at its limit.")
    return figure(tr("Observed against predicted"), chart.svg(), caption)


def calibration(validation: Validation, has_limits: bool) -> str:
    """Return a figure of interval coverage at several levels. Ties at a bound count as limits."""
    ends = [0, 100]
    chart = Chart(Axis.over(tr("Interval (%)"), ends), Axis.over(tr("Points inside (%)"), ends))
    chart.line(ends, ends).dots(100 * _LEVELS, [100 * validation.coverage(p) for p in _LEVELS])
    caption = tr("Dots under the line mean intervals that are too narrow; above it, too wide.")
    if has_limits:
        caption += " " + tr("Values at a limit or a bound lift the dots, without any fault.")
    return figure(tr("Interval calibration"), chart.svg(), caption)
