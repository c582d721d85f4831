"""The report's figures on the fitted covariance."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...covariance.prior import Level
from ...data.observations import Observations
from ...geometry.sampling import neighbour_distances
from ...geometry.third_axis import ThirdAxis
from ...messages import tr
from ...runtime.run import Run
from ...solver.fitted_model import FittedModel
from ..along_third import shown_time_unit
from ..fitted_variogram import FittedVariogram, along_paths, typical_prior, variances_within
from ..lags import lags_of
from ..numbers import length_text
from ..structure import function_variance, variograms, variograms_along
from .charts import Axis, Chart, distance_axis, share_bars
from .document import figure
from .variogram_plot import variogram_charts

_RANGES_SHOWN = 2
_PAIRS_PER_LAG = 30  # at least, on average over the directions
_MOST_PAIRS = 1_000_000


def variograms_by_direction(
    model: FittedModel, data: Observations, facts: dict[str, Any], run: Run
) -> list[str]:
    """`data` are the model's `residuals_of`."""
    if (axis := model.sample.crs.third) is not None:
        return [_variogram_along(model, data, each) for each in (None, axis)]
    space, fitted = model.standardised.space, FittedVariogram(model)
    points = space.embed(model.standardised.locations.coordinates)
    # Long enough to show the sill, and to hold some pairs even if the range is very short.
    least = 2 * np.median(neighbour_distances(space, points, 12))
    reach = min(fitted.reach, max(_RANGES_SHOWN * (facts["range"] or np.inf), least))
    count = int(np.clip(len(points) ** 2 / 8 / 4 / _PAIRS_PER_LAG, 5, 15))
    lags = lags_of(space, points, data.values, reach, run, count=count, most_pairs=_MOST_PAIRS)
    if not lags.azimuths:
        return []
    noise = fitted.nugget * np.mean(1 / data.repeats) + data.error_variance.mean()

    def curve(distances: np.ndarray, azimuths: np.ndarray) -> np.ndarray:
        return noise + fitted.rise(distances, azimuths).mean(axis=0)

    unit = model.standardised.scale * model.standardised.scale
    together, apart = variogram_charts(lags, curve, unit, facts["unit"])
    caption = tr(
        "Dots: the data, about the trend, with their number of pairs. Line: the model. "
        "It is not fitted to the dots, which scatter widely at long distances."
    )
    if model.prior.detours is not None:
        caption += " " + tr(
            "Pairs on opposite sides of a barrier may lift the dots above the line."
        )
    return [
        figure(tr("Variogram"), together, caption),
        figure(tr("Variogram by direction"), apart,
               tr("In degrees clockwise from north. The values are most alike along the direction "
                  "that rises most slowly.")),
    ]  # fmt: skip


def _variogram_along(model: FittedModel, data: Observations, axis: ThirdAxis | None) -> str:
    """Along this axis, or else along the ground."""
    found, title = variograms_along(model, data, third=bool(axis)), tr("Variogram on the ground")
    if axis:
        title = tr("Variogram in time") if axis.kind == "time" else tr("Variogram in depth")
    if not len(found.lags):
        return figure(title, "", tr("There are too few points for a variogram."))
    across, per_unit = distance_axis(model.sample.crs.unit, np.append(0, found.lags))
    if axis:
        unit, per_unit = shown_time_unit(found.lags.max()) if axis.is_date else (axis.name, 1.0)
        across = Axis.over(tr("Lag ({unit})", unit=unit), np.append(0, found.lags / per_unit))
    chart = Chart(across, Axis.over(tr("Semivariance"), np.r_[0, found.empirical, found.fitted]))
    chart.line(found.lags / per_unit, found.fitted).dots(found.lags / per_unit, found.empirical)
    caption = tr("Dots: the data, about the trend, from the pairs of points that lie most nearly "
                 "in this direction. Line: the model, at the same pairs.")  # fmt: skip
    return figure(title, chart.svg(), caption)


def variogram_at_all_scales(model: FittedModel, data: Observations, run: Run) -> list[str]:
    """On a logarithmic axis, which shows the short distances that matter most."""
    if model.sample.crs.third is not None:  # no one distance serves all its scales
        return []
    found, title = variograms(model, data, run), tr("Variogram at all scales")
    if not len(found.lags):
        return [figure(title, "", tr("There are too few points for a variogram."))]
    across, per_unit = distance_axis(model.sample.crs.unit, found.lags, logarithmic=True)
    chart = Chart(across, Axis.over(tr("Semivariance"), np.r_[0, found.empirical, found.fitted]))
    caption = tr(
        "Dots: the data, about the trend. Line: the model. Agreement at short distances matters "
        "most; at long ones, removing the trend lowers the dots. Distances allow for anisotropy."
    )
    chart.line(found.lags / per_unit, found.fitted).dots(found.lags / per_unit, found.empirical)
    return [figure(title, chart.svg(), caption)]


def variance_by_scale(model: FittedModel) -> str:
    """From the noise to the coarsest level."""
    prior, unit = typical_prior(model), model.sample.crs.unit
    parts = [(tr("Noise"), prior.nugget + model.standardised.typical_error)]
    if prior.tracks:
        parts.append((tr("Tracks"), prior.track_variance))
    terms, levels = variances_within(model)
    if prior.terms:
        parts.append((tr("Small scale"), terms))
    named: dict[str, float] = {}
    for level, variance in zip(prior.levels, levels):
        name = _name_of(level, unit)
        named[name] = named.get(name, 0.0) + variance
    parts += named.items()
    if prior.detours is not None:
        parts.append((tr("Stopped by barriers"), sum(v.variance for v in along_paths(model))))
    if prior.functions is not None:
        parts.append((tr("Selected functions"), function_variance(model)))
    caption = tr("Shares of the model's variance over the layer. No map can predict the noise.")
    return figure(tr("Variance by scale"), share_bars(parts), caption)


def _name_of(level: Level, unit: str) -> str:
    if level.is_joint:
        return tr("Range {length}", length=length_text(level.range, unit))
    if level.ignores_ground:
        return tr("Changing coefficients") if level.loadings else tr("Shared by all places")
    return tr("Own offsets") if level.at_data else tr("Lasting pattern")


def lasso_path(model: FittedModel) -> list[str]:
    """If it selected any function: their number, and the held-out error where there is one."""
    path, title = model.details.get("lasso_path"), tr("Lasso path")
    if not path or model.prior.functions is None or min(path["penalties"], default=0) <= 0:
        return []
    penalties, charts = path["penalties"], []
    curves = ((tr("Functions kept"), path["counts"]), (tr("Held-out error"), path["cv_error"]))
    for label, values in curves:
        if values is not None:
            chart = Chart(Axis.over(tr("Penalty"), penalties, True), Axis.over(label, values))
            for chosen in np.ravel(path["chosen"] or []):
                chart.line([chosen, chosen], [min(values), max(values)])
            charts.append(chart.dots(penalties, values).svg())
    caption = tr("A lower penalty keeps more functions. A line marks each penalty that was used.")
    return [figure(title, chart, caption) for chart in charts]
