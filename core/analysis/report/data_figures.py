"""The report's figures on the measurements themselves."""

from __future__ import annotations

import numpy as np

from ...data.standardised import centre_and_scale
from ...messages import tr
from ...solver.fitted_model import FittedModel
from ..numbers import number_text
from ..validation import Validation
from .charts import Axis, Chart, bulk_of
from .document import figure, table

_LISTED = 10


def histograms(model: FittedModel, transform: str) -> list[str]:
    """Of the values, and of the transformed values if there is a transform."""
    values, name = model.sample.values[~model.is_outlier], model.sample.name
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
        values, name = model.standardised.transform.forward(values), f"{transform}({name})"
        caption = tr("The scale on which the values are kriged.")
        found.append(_histogram(tr("Histogram after the transform"), values, name, caption))
    return found


def outliers(model: FittedModel, validation: Validation) -> str:
    """The values that were set aside, and then those that are least expected."""
    sample, surprise = model.sample, np.nan_to_num(abs(validation.z_score), nan=-1)
    axis = sample.crs.third
    rows = np.lexsort([-surprise, ~model.is_outlier])[:_LISTED]
    lines = [
        [
            *(f"{float(f'{place:.7g}'):.12g}" for place in sample.coordinates[row, :2]),
            *([axis.text(sample.coordinates[row, 2])] if axis else []),
            number_text(sample.values[row], 4),
            *(
                _known(each[row], digits)
                for each, digits in ((validation.prediction, 4), (validation.z_score, 2))
            ),
            tr("no") if model.is_outlier[row] else tr("yes"),
        ]
        for row in rows[(surprise[rows] >= 0) | model.is_outlier[rows]]
    ]
    header = ["x", "y", *([axis.name] if axis else [])]
    header += [tr("Observed"), tr("Predicted"), "z", tr("Used")]
    caption = tr("No value was set aside as an outlier.")
    if count := np.count_nonzero(model.is_outlier):
        caption = tr("Values set aside as outliers: {count:,}.", count=count)
    caption += " " + tr("The table lists the least expected values, given their neighbours; z is "
                        "the difference in standard deviations.")  # fmt: skip
    return figure(tr("Outliers"), table(header, lines), caption)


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
