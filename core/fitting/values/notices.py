"""What the user is told of awkward values."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ...data.codes import are_codes, central_range
from ...data.sample import Sample
from ...data.standardised import StandardisedSample
from ...data.transform import UNBOUNDED, Bounds
from ...errors import InputError
from ...kriging.fitted_model import FittedModel
from ...messages import listing, option, resolved, tr
from ...runtime.run import Run
from ...solver.posterior import Posterior
from .. import constants
from .propagation import Propagation

Names = Callable[[np.ndarray], list[int]]  # the user's rows, from a flag for each measurement

_AROUND = 500
_PROBES = 2000
_RANK = 5  # of the neighbour that gives a point's spacing, itself included


def check_limits(sample: Sample, bounds: Bounds, run: Run) -> None:
    """Refuse values that leave nothing to krige, and count those beyond the user's bounds."""
    values = sample.values
    sides = sample.censoring
    if sides is not None and sides.all() and (sides == sides[0]).all():
        raise InputError(
            tr("Every value of '{name}' is only a limit, such as {text}, so nothing says how far "
               "beyond it they lie. Add points with measured values.",
               name=sample.name, text=f"{'<' if sides[0] < 0 else '>'}{values[0]:g}")
        )  # fmt: skip
    if bounds == UNBOUNDED:
        return
    is_beyond = ((values < bounds.low) | (values > bounds.high)) & ~are_codes(values, sides)
    if sides is not None:  # a limit beyond the bound on its open side says nothing wrong
        is_beyond &= sides != np.where(values < bounds.low, 1, -1)
    if not np.any((values >= bounds.low) & (values <= bounds.high)) or is_beyond.mean() > 0.5:
        raise InputError(
            tr("Most values lie outside {option}: they run from {low:g} to {high:g}. Check the "
               "bounds and their unit.",
               option=option("bounds"), low=values.min(), high=values.max())
        )  # fmt: skip
    if is_beyond.any():
        run.warn(
            tr("{count} values lie outside {option} (rows {rows}). They are taken as lying on the "
               "bound.", count=int(is_beyond.sum()), option=option("bounds"),
               rows=listing(sample.row_names(np.flatnonzero(is_beyond))))
        )  # fmt: skip


def of_outliers(
    swept: Propagation, is_outlier: np.ndarray, names: Names, has_features: bool, run: Run
) -> None:
    """Warn of the lone values, with the worst one as an example, and say what was done."""
    if not len(rows := np.flatnonzero(is_outlier)):
        return
    values = swept.measurements.values[rows]
    expected = swept.predicted(rows).moments()[0]
    worst = np.argmax(abs(values - expected))
    gap = values[worst] - expected[worst]
    facts = {"value": resolved(values[worst], gap, 4), "expected": resolved(expected[worst], gap)}
    named = names(is_outlier)
    found = tr("Row {row} holds {value}, where its neighbours suggest {expected}.",
               row=named[0], **facts)  # fmt: skip
    if len(named) > 1:
        found = tr("{count:,} values are contradicted by their neighbours (rows {rows}); the worst "
                   "is {value} where they suggest {expected}.",
                   count=len(named), rows=listing(named), **facts)  # fmt: skip
    run.warn(found + " " + what_was_done(has_features))


def what_was_done(has_features: bool) -> str:
    """Return a sentence on how lone values are treated, and how to change that."""
    if has_features:
        return tr("Such a value may be an error or a small real feature, and the map allows for "
                  "both: close to it, the prediction leans toward it and the standard deviation is "
                  "wide. If you know it for an error, set {option} to drop.",
                  option=option("outliers"))  # fmt: skip
    return tr("Such a value is taken for an error and smoothed away: the map shows no trace of it. "
              "If it is real, set {option} to keep.", option=option("outliers"))  # fmt: skip


def of_crowding(layer: StandardisedSample, run: Run) -> None:
    """Warn if the points crowd where the values are high, or where they are low."""
    if len(layer) < constants.FEWEST_TO_CROWD or layer.space.is_solid:
        return
    points = layer.space.embed(layer.locations.coordinates)
    rows = np.arange(0, len(points), len(points) // _PROBES + 1)
    spacings = layer.space.neighbours(points[rows]).nearest(points[rows], [_RANK])[0][:, 0]
    values = layer.values[rows]
    ranks = [np.searchsorted(np.sort(each), each) for each in (spacings, values)]
    if not all(map(np.ptp, ranks)):
        return
    correlation = np.corrcoef(ranks)[0, 1]
    shift = np.average(values, weights=spacings**2) - values.mean()
    if (
        abs(correlation) < constants.CROWDING
        or abs(shift) < constants.CROWDING_SHIFT * values.std()
    ):
        return
    high = tr("The points crowd where the values are high. If they were placed there on purpose, "
              "the map is too high between them, by more than its standard deviation says. Points "
              "on an even grid, or at random, would correct that.")  # fmt: skip
    low = tr("The points crowd where the values are low. If they were placed there on purpose, "
             "the map is too low between them, by more than its standard deviation says. Points "
             "on an even grid, or at random, would correct that.")  # fmt: skip
    run.warn(high if correlation < 0 else low)


def of_extremes(model: FittedModel, run: Run) -> None:
    """Warn of extreme values that are used all the same, and of what the map does there."""
    sample = model.sample
    values = sample.values
    is_used = ~model.is_outlier & ~are_codes(sample.values, sample.censoring)
    if np.count_nonzero(is_used) < constants.FEWEST_TO_WARN:
        return
    low, high = central_range(values[is_used])
    excess = np.where(is_used, np.maximum(low - values, values - high), 0)
    if high == low or not len(rows := np.flatnonzero(excess > constants.FAR_VALUES * (high - low))):
        return
    worst = rows[np.argmax(excess[rows])]
    mapped = _mapped(model, worst, run)
    message = tr(
        "'{name}' has values far beyond its others (rows {rows}). They are used: check them. At "
        "the farthest, {value}, the map gives {mapped}.",
        name=sample.name, rows=listing(sample.row_names(rows)),
        value=resolved(values[worst], excess[worst], 4), mapped=resolved(mapped, excess[worst]),
    )  # fmt: skip
    if abs(values[worst] - mapped) > excess[worst] / 2 and model.options.nugget is None:
        message += " " + tr(
            "The rest is smoothed away as noise. To make the map pass through every value, set "
            "{option} to 0.", option=option("nugget"),
        )  # fmt: skip
    run.warn(message)


def _mapped(model: FittedModel, row: int, run: Run) -> float:
    """Return the map's value at a row of the sample, kriged from the points around it."""
    data = model.observations
    quiet = replace(run.part(1, 1), warn=Run().warn, client=None)
    own = data.take(model.standardised.row_of[[row]])
    near = np.argsort(data.space.paired_distances(data.points, own.points))[:_AROUND]
    rows = Posterior(model.covariance, data.take(near), quiet).predict(
        own.points, own.attributes, quiet
    )
    return float(model.standardised.units.prediction(rows, filter_noise=True).prediction[0])


def of_directions(name: str, run: Run) -> None:
    """Warn that the values look like compass directions, and explain how to map them."""
    run.warn(
        tr("'{name}' looks like compass directions, which wrap around at north. Kriging averages "
           "them as plain numbers, so 359° and 1° give 180°, and this map is wrong where they "
           "meet. Krige the sine and the cosine of the direction, each by itself, and combine the "
           "two maps with atan2(sine, cosine).", name=name)
    )  # fmt: skip
