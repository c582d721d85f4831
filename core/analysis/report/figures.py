"""The report's figures. Each is a title, a drawing and a line on how to read it."""

from __future__ import annotations

from html import escape

import numpy as np

from ...data.sample import Targets
from ...geometry.grid import Grid
from ...messages import tr
from ...runtime.run import Run
from ...solver.fitted_model import FittedModel
from ...solver.predictor import Predictor
from ..range_guard import RangeGuard
from ..structure import function_variance, typical_prior, variances_within, variograms
from ..validation import Validation
from .charts import Axis, Chart, share_bars
from .images import PREDICTION_RAMP, SD_RAMP, image, map_image

_MOST_DOTS = 3000
_FUNCTIONS_AT_ONCE = 16
_LEVELS = np.array([0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.99])


def maps(predictor: Predictor, cells: Targets, grid: Grid, run: Run) -> list[str]:
    """The prediction and its standard deviation, on a grid of one tile."""
    caption = tr("Over the points' extent, north up.")
    if borrowed := [
        name for name in predictor.fitted.sample.covariates if name not in cells.covariates
    ]:
        cells = _with_nearest_covariates(predictor.fitted, cells)
        caption = tr(
            "No raster was given for {names}, so each cell takes the value of the nearest point.",
            names=", ".join(borrowed),
        )
    result, shape = predictor.predict(cells, run), (grid.height, grid.width)
    guard = RangeGuard(predictor.fitted.trusted_values, grid)
    guard.look_at(0, np.ones(len(result.prediction), dtype=bool), result.prediction)
    guard.warn(run)
    panels = (
        (tr("Prediction"), result.prediction, PREDICTION_RAMP, caption),
        (tr("Standard deviation"), result.sd, SD_RAMP, tr("Of a new measurement.")),
    )
    return [
        _figure(title, map_image(values.reshape(shape), ramp, title), text)
        for title, values, ramp, text in panels
    ]


def variogram(model: FittedModel, run: Run) -> str:
    """Empirical and fitted."""
    found, title, unit = variograms(model, run), tr("Variogram"), model.sample.crs.unit
    if not len(found.lags):
        return _figure(title, "", tr("There are too few points for a variogram."))
    chart = Chart(
        Axis.over(tr("Distance") + (f" ({unit})" if unit else ""), found.lags, logarithmic=True),
        Axis.over(tr("Semivariance"), np.r_[0, found.empirical, found.fitted]),
    )
    caption = tr(
        "Dots: the data, about the trend. Line: the model. Agreement at short distances matters "
        "most; at long ones, removing the trend lowers the dots. Distances allow for anisotropy."
    )
    chart.line(found.lags, found.fitted).dots(found.lags, found.empirical)
    return _figure(title, chart.svg(), caption)


def variance_by_scale(model: FittedModel) -> str:
    """From the noise to the coarsest level."""
    prior, unit = typical_prior(model), model.sample.crs.unit
    parts = [(tr("Noise"), prior.nugget + model.standardised.typical_error)]
    if prior.tracks:
        parts.append((tr("Tracks"), prior.track_variance))
    terms, levels = variances_within(model)
    if prior.terms:
        parts.append((tr("Small scale"), terms))
    for level, variance in zip(prior.levels, levels):
        length = f"{float(f'{level.range:.3g}'):,.10g} {unit}".strip()
        parts.append((tr("Range {length}", length=length), variance))
    if prior.functions is not None:
        parts.append((tr("Selected functions"), function_variance(model)))
    caption = tr("Shares of the model's variance over the layer. No map can predict the noise.")
    return _figure(tr("Variance by scale"), share_bars(parts), caption)


def selected_functions(model: FittedModel, cells: Targets, shape: tuple[int, int], run: Run) -> str:
    """Outlines are traced on the map's own cells, which serves the plane and the sphere alike."""
    prior, title = model.prior, tr("Selected basis functions")
    if prior.functions is None:
        return _figure(title, "", tr("This model has no selected functions."))
    points = prior.space.embed(np.nan_to_num(cells.coordinates))
    outlines, cover = np.zeros(shape, dtype=bool), np.zeros(shape)
    for start in range(0, len(prior.functions), _FUNCTIONS_AT_ONCE):
        run.check()
        rows = np.arange(start, min(start + _FUNCTIONS_AT_ONCE, len(prior.functions)))
        inside = prior.functions.take(rows).at(prior.space, points).reshape(-1, *shape) > 0.5
        outlines[1:] |= np.diff(inside, axis=1).any(axis=0)
        outlines[:, 1:] |= np.diff(inside, axis=2).any(axis=0)
        cover += inside.sum(axis=0)
    opacity = np.where(outlines, 255, 12 + 130 * cover / (cover.max() or 1))
    pixels = np.dstack([np.broadcast_to([31, 106, 165], (*shape, 3)), opacity])
    caption = tr("{count} functions, each outlined at half its height.", count=len(prior.functions))
    return _figure(title, image(pixels, title), caption)


def lasso_path(model: FittedModel) -> str:
    """The cross-validation error where there is one, and else the number of functions."""
    path, title = model.details.get("lasso_path"), tr("Lasso path")
    if not path or min(path["penalties"], default=0) <= 0:
        return _figure(title, "", tr("No lasso was run for this model."))
    penalties, charts = path["penalties"], []
    curves = ((tr("Functions kept"), path["counts"]), (tr("Held-out error"), path["cv_error"]))
    for label, values in curves:
        if values is not None:
            chart = Chart(Axis.over(tr("Penalty"), penalties, True), Axis.over(label, values))
            for chosen in np.ravel(path["chosen"] or []):
                chart.line([chosen, chosen], [min(values), max(values)])
            charts.append(chart.dots(penalties, values).svg())
    caption = tr("A lower penalty keeps more functions. A line marks each penalty that was used.")
    return _figure(title, "".join(charts), caption)


def observed_against_predicted(validation: Validation, of_all: Validation) -> str:
    """An even sample of the points, if they are many. The outliers come from `of_all`."""
    is_outlier = np.asarray(of_all.outlier, dtype=bool)
    rows = np.flatnonzero(np.isfinite(validation.prediction) & ~is_outlier)
    outliers = np.flatnonzero(np.isfinite(of_all.prediction) & is_outlier)
    rows, outliers = (each[:: len(each) // _MOST_DOTS + 1] for each in (rows, outliers))
    predicted, observed = validation.prediction[rows], validation.observed[rows]
    both = np.r_[predicted, observed]
    ends = [both.min(), both.max()]
    chart = Chart(Axis.over(tr("Predicted"), ends), Axis.over(tr("Observed"), ends))
    chart.dots(predicted, observed).line(ends, ends)
    caption = tr(
        "{count:,} points, each predicted without its own value, by the scheme “{scheme}”.",
        count=len(rows), scheme=validation.scheme,
    )  # fmt: skip
    if len(outliers):
        chart.crosses(of_all.prediction[outliers], of_all.observed[outliers])
        caption += " " + tr("Red crosses are outliers, at the edge if they lie beyond it.")
    if validation.censored is not None:
        caption += " " + tr("A censored value is drawn at its limit.")
    return _figure(tr("Observed against predicted"), chart.svg(), caption)


def calibration(validation: Validation, has_limits: bool) -> str:
    """Coverage at several levels. Ties at a bound count as limits."""
    ends = [0, 100]
    chart = Chart(Axis.over(tr("Interval (%)"), ends), Axis.over(tr("Points inside (%)"), ends))
    chart.line(ends, ends).dots(100 * _LEVELS, [100 * validation.coverage(p) for p in _LEVELS])
    caption = tr("Dots under the line mean intervals that are too narrow; above it, too wide.")
    if has_limits:
        caption += " " + tr("Values at a limit or a bound lift the dots, without any fault.")
    return _figure(tr("Interval calibration"), chart.svg(), caption)


def _with_nearest_covariates(model: FittedModel, cells: Targets) -> Targets:
    points = model.prior.space.embed(np.nan_to_num(cells.coordinates))
    nearest = model.prior.space.neighbours(model.observations.points).nearest(points)[1]
    columns = {name: v[nearest] for name, v in model.standardised.locations.covariates.items()}
    return Targets(cells.coordinates, {**columns, **cells.covariates})


def _figure(title: str, drawing: str, caption: str) -> str:
    note = f"<figcaption>{escape(caption)}</figcaption>"
    return f"<figure><h3>{escape(title)}</h3>{drawing}{note}</figure>"
