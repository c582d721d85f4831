"""The report's figures on the fitted covariance."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...covariance.components import Component
from ...covariance.effects import Effects
from ...covariance.model import FUNCTIONS, LEVELS, NUGGET, TERMS
from ...covariance.paths import PathLevel
from ...covariance.tracks import TrackEffect
from ...covariance.variogram import ModelVariogram
from ...data.observations import Observations
from ...data.variogram import Variogram, all_pairs, empirical_variogram, even_edges
from ...fitting.abilities.shore import MEAN
from ...fitting.abilities.third_axis import LASTING, SHARED, STATIONS
from ...geometry.sampling import neighbour_distances
from ...geometry.third_axis import ThirdAxis
from ...kriging.fitted_model import FittedModel
from ...messages import tr
from ...runtime.run import Run
from ..along_third import shown_time_unit
from ..fitted_variogram import FittedVariogram, along_axes, at_all_scales
from ..numbers import length_text
from .charts import Axis, Chart, distance_axis, share_bars, variogram_charts
from .document import figure

_RANGES_SHOWN = 2
_PAIRS_PER_LAG = 30  # at least, on average over the directions
_MOST_PAIRS = 1_000_000


def variograms_by_direction(
    model: FittedModel, data: Observations, facts: dict[str, Any], run: Run
) -> list[str]:
    """Return figures of the empirical and fitted variograms, overall and by direction.

    `data` are the model's `residuals_of`.
    """
    if (axis := model.sample.crs.third) is not None:
        return [_variogram_along(model, data, each) for each in (None, axis)]
    space = model.standardised.space
    fitted = FittedVariogram(model)
    data = data.in_space(space)
    points = data.points
    # Long enough to show the sill, and to hold some pairs even if the range is very short.
    least = 2 * np.median(neighbour_distances(space, points, 12))
    reach = min(fitted.reach, max(_RANGES_SHOWN * (facts["range"] or np.inf), least))
    count = int(np.clip(len(points) ** 2 / 8 / 4 / _PAIRS_PER_LAG, 5, 15))
    pairs = all_pairs(data, reach, _MOST_PAIRS, 0)[0]
    lags = empirical_variogram(data, pairs, even_edges(reach, count), run, directions=4)
    if not lags.azimuths:
        return []
    noise = fitted.nugget * np.mean(1 / data.repeats)

    def curve(distances: np.ndarray, azimuths: np.ndarray) -> np.ndarray:
        return noise + fitted.rise(distances, azimuths[:, None]).mean(axis=0)

    unit = model.standardised.scale * model.standardised.scale
    together, apart = variogram_charts(lags, curve, unit, facts["unit"])
    caption = tr(
        "Dots: the data, about the trend, with their number of pairs. Line: the model. "
        "It is not fitted to the dots, which scatter widely at long distances."
    )
    if model.covariance.of(PathLevel):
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
    """Return a figure of the variogram along `axis`, or along the ground if that is None."""
    fitted = FittedVariogram(model)
    found = along_axes(fitted, data, third=bool(axis))
    is_shown = found.pairs >= _PAIRS_PER_LAG
    title = tr("Variogram on the ground")
    if axis:
        title = tr("Variogram in time") if axis.kind == "time" else tr("Variogram in depth")
    if not is_shown.any():
        return figure(title, "", tr("There are too few points for a variogram."))
    lags = found.distance[is_shown] / (data.space.rate if axis else 1)
    across, per_unit = distance_axis(model.sample.crs.unit, np.append(0, lags))
    if axis:
        unit, per_unit = shown_time_unit(lags.max()) if axis.is_date else (axis.name, 1.0)
        across = Axis.over(tr("Lag ({unit})", unit=unit), np.append(0, lags / per_unit))
    caption = tr("Dots: the data, about the trend, from the pairs of points that lie most nearly "
                 "in this direction. Line: the model, at the same pairs.")  # fmt: skip
    heights = _heights(model, fitted, found)[:, is_shown]
    return figure(title, _chart(across, lags / per_unit, heights), caption)


def variogram_at_all_scales(model: FittedModel, data: Observations, run: Run) -> list[str]:
    """Return the variogram on a logarithmic axis, to show the short lags that matter most."""
    if model.sample.crs.third is not None:  # no one distance serves all its scales
        return []
    fitted = ModelVariogram(model.covariance.main, model.observations)
    found = at_all_scales(fitted, data, run)
    title = tr("Variogram at all scales")
    if not (is_shown := found.distance > 0).any():
        return [figure(title, "", tr("There are too few points for a variogram."))]
    lags = found.distance[is_shown]
    across, per_unit = distance_axis(model.sample.crs.unit, lags, logarithmic=True)
    caption = tr(
        "Dots: the data, about the trend. Line: the model. Agreement at short distances matters "
        "most; at long ones, removing the trend lowers the dots. Distances allow for anisotropy."
    )
    heights = _heights(model, fitted, found)[:, is_shown]
    return [figure(title, _chart(across, lags / per_unit, heights), caption)]


def _heights(model: FittedModel, fitted: ModelVariogram, found: Variogram) -> np.ndarray:
    """Return rows of the data's semivariance and the model's, in the transformed values' units."""
    expected = fitted.nugget * found.nugget_share + found.rise
    return model.standardised.scale**2 * np.array([found.semivariance, expected])


def _chart(across: Axis, lags: np.ndarray, heights: np.ndarray) -> str:
    chart = Chart(across, Axis.over(tr("Semivariance"), np.append(0, heights)))
    return chart.line(lags, heights[1]).dots(lags, heights[0]).svg()


def variance_by_scale(model: FittedModel) -> str:
    """Return a figure with a bar for each part of the model, from noise to the coarsest level."""
    covariance = model.covariance.main
    variances = ModelVariogram(covariance, model.observations).variances_within()
    parts = {tr("Noise"): model.standardised.typical_error}
    for component, variance in zip(covariance.components, variances):
        name = _name_of(component, model.sample.crs.unit)
        parts[name] = parts.get(name, 0.0) + variance
    caption = tr("Shares of the model's variance over the layer. No map can predict the noise.")
    return figure(tr("Variance by scale"), share_bars(list(parts.items())), caption)


def _name_of(component: Component, unit: str) -> str:
    if component.family == LEVELS:
        return tr("Range {length}", length=length_text(component.correlation.reach, unit))
    if isinstance(component.correlation, Effects):
        return tr("Fading to the shore") if component.family == MEAN else tr("Covariates")
    if component.loading.covariate is not None:
        return tr("Changing coefficients")
    kinds: dict[type, str] = {TrackEffect: tr("Tracks"), PathLevel: tr("Stopped by barriers")}
    families = {
        NUGGET: tr("Noise"),
        TERMS: tr("Small scale"),
        FUNCTIONS: tr("Selected functions"),
        SHARED: tr("Shared by all places"),
        STATIONS: tr("Own offsets"),
        LASTING: tr("Lasting pattern"),
    }
    return kinds.get(type(component.correlation)) or families[component.family]


def lasso_path(model: FittedModel) -> list[str]:
    """Return figures of the functions kept, and any held-out error, against the lasso penalty.

    There are none if the lasso selected no function.
    """
    path = model.details.get("lasso_path")
    title = tr("Lasso path")
    if not path or model.covariance.functions is None or min(path["penalties"], default=0) <= 0:
        return []
    penalties = path["penalties"]
    charts = []
    curves = ((tr("Functions kept"), path["counts"]), (tr("Held-out error"), path["cv_error"]))
    for label, values in curves:
        if values is not None:
            chart = Chart(Axis.over(tr("Penalty"), penalties, True), Axis.over(label, values))
            for chosen in np.ravel(path["chosen"] or []):
                chart.line([chosen, chosen], [min(values), max(values)])
            charts.append(chart.dots(penalties, values).svg())
    caption = tr("A lower penalty keeps more functions. A line marks each penalty that was used.")
    return [figure(title, chart, caption) for chart in charts]
