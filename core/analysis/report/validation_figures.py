"""The report's table and charts of held-out points."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...messages import filled, tr
from ..scores import HELD_OUT, held_out_in_words
from ..validation import Validation
from .charts import Axis, Chart, bulk_of
from .document import figure, paragraph, table

_MOST_DOTS = 3000
_LEVELS = np.array([0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.99])


def scores(validations: Sequence[Validation]) -> str:
    """A row for each scheme."""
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
    """An even sample of the points, if they are many. The outliers come from `of_all`."""
    is_outlier = np.asarray(of_all.outlier, dtype=bool)
    rows = np.flatnonzero(np.isfinite(validation.prediction) & ~is_outlier)
    outliers = np.flatnonzero(np.isfinite(of_all.prediction) & is_outlier)
    rows, outliers = (each[:: len(each) // _MOST_DOTS + 1] for each in (rows, outliers))
    predicted, observed = validation.prediction[rows], validation.observed[rows]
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
    """Coverage at several levels. Ties at a bound count as limits."""
    ends = [0, 100]
    chart = Chart(Axis.over(tr("Interval (%)"), ends), Axis.over(tr("Points inside (%)"), ends))
    chart.line(ends, ends).dots(100 * _LEVELS, [100 * validation.coverage(p) for p in _LEVELS])
    caption = tr("Dots under the line mean intervals that are too narrow; above it, too wide.")
    if has_limits:
        caption += " " + tr("Values at a limit or a bound lift the dots, without any fault.")
    return figure(tr("Interval calibration"), chart.svg(), caption)
