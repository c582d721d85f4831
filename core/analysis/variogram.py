"""A layer's empirical variogram, with the classical model that fits it best."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..data.observations import Observations
from ..data.sample import Sample, Targets
from ..data.standardised import centre_and_scale
from ..data.trend import Trend, less_trend
from ..data.variogram import Variogram, all_pairs, empirical_variogram, even_edges, usual_reach
from ..errors import InputError
from ..fitting.paper.variogram import best_classical_model
from ..fitting.values.bounds import heaps
from ..fitting.values.transforms import fit_transform
from ..geometry.space import Space
from ..messages import option, tr
from ..options.table import VariogramOptions
from ..runtime.run import Run
from .numbers import length_text, number_text
from .report.charts import variogram_picture
from .scores import check_squares

_FEWEST_LAGS = 3  # one for each parameter
_LEVELLED_OFF = 0.8  # of the sill, at the longest lag
_MOST_PAIRS = 5_000_000
_DIGITS = 4  # of the model's parameters, which a user may copy by hand


@dataclass(frozen=True, eq=False)
class EmpiricalVariogram:
    """What `taperkrig.variogram` returns. A notebook shows it as its plot.

    Attributes
    ----------
    table : dict of str to ndarray
        The columns `azimuth` (degrees clockwise from north, and NaN for all directions together),
        `distance`, `semivariance`, `pairs` and `model`, with a row for each lag.
    options : dict
        The classical model, as keywords for `taperkrig.krige` and `taperkrig.fit`.
    svg : str
        The plot.
    text : str
        The model, in words.

    Examples
    --------
    >>> found = taperkrig.variogram(points, "zinc", covariance="spherical")
    >>> list(found.options)
    ['covariance', 'range', 'sill', 'nugget']
    """

    table: dict[str, np.ndarray]
    options: dict[str, Any]
    svg: str = field(repr=False)
    text: str

    def _repr_svg_(self) -> str:
        return self.svg


def variogram_of(sample: Sample, options: VariogramOptions, run: Run) -> EmpiricalVariogram:
    """Return the sample's empirical variogram, with the classical model that fits it best.

    Every row is used as it is: repeated locations are not merged, and no outlier is set aside.
    """
    space = sample.crs.space_for(sample.coordinates)
    residuals, scale = _residuals(sample, space, options, run)
    lags = _lags(space, space.embed(sample.coordinates), residuals, options, run)
    unit = scale * scale
    kinds = [options.covariance] if options.covariance else options.table()["covariance"].choices
    model = best_classical_model(lags, kinds)
    term = model.term
    sizes = {"range": term.range, "sill": unit * model.sill, "nugget": unit * model.nugget}
    keywords = {
        "covariance": term.kernel,
        **{name: float(f"{size:.{_DIGITS}g}") for name, size in sizes.items()},
        **({"smoothness": term.smoothness} if term.kernel == "matern" else {}),
        **{name: getattr(options, name) for name in filter(options.is_set, ("transform", "trend"))},
    }
    table = {
        "azimuth": lags.azimuth,
        "distance": lags.distance,
        "semivariance": unit * lags.semivariance,
        "pairs": lags.pairs,
        "model": unit * model.at(lags.distance),
    }
    text = _in_words(sample, keywords)
    svg = variogram_picture(lags, lambda h, _: model.at(h), unit, sample.crs.unit, text)
    if model.at(lags.distance.max()) < _LEVELLED_OFF * (model.nugget + model.sill):
        text += "\n" + tr("The variogram is still rising at the longest lag, so the sill and the "
                          "range only describe its slope.")  # fmt: skip
    return EmpiricalVariogram(table, keywords, svg, text)


def _residuals(
    sample: Sample, space: Space, options: VariogramOptions, run: Run
) -> tuple[np.ndarray, float]:
    """Return the transformed values less their trend, and the unit that they are given in."""
    censoring = np.zeros(len(sample.values)) if sample.censoring is None else sample.censoring
    if censoring.any():
        run.warn(
            tr("Some values are limits ({count:,}). The variogram takes them as measured values.",
               count=np.count_nonzero(censoring))
        )  # fmt: skip
    transform = fit_transform(options.transform, sample.values, heaps(sample.values, censoring))
    values = transform.forward(sample.values)
    centre, scale = centre_and_scale(values)
    check_squares(scale)
    if not scale:
        raise InputError(
            tr("Every value is {value}, so there is no variogram. Check that this is the right "
               "field.", value=f"{sample.values[0]:g}")
        )  # fmt: skip
    places = Targets(sample.coordinates, sample.covariates)
    values = (values - centre) / scale
    design = Trend.of(options.trend, space, places).design(places)
    return less_trend(values, design), scale


def _lags(
    space: Space, points: np.ndarray, values: np.ndarray, options: VariogramOptions, run: Run
) -> Variogram:
    reach = options.max_lag or usual_reach(points) or 1.0
    data = Observations(space, points, values, points[:, :0], np.ones(len(values)), 0 * values)
    pairs, used = all_pairs(data, reach, _MOST_PAIRS, options.seed)
    edges = even_edges(reach, options.lags)
    lags = empirical_variogram(data, pairs, edges, run, directions=options.directions)
    if np.count_nonzero(lags.along(None)) < _FEWEST_LAGS:
        raise InputError(
            tr("Fewer than {fewest} lags hold a pair of points, so no model can be fitted. Change "
               "{max_lag}, which is {reach:g}, or add points.",
               fewest=_FEWEST_LAGS, max_lag=option("max_lag"), reach=reach)
        )  # fmt: skip
    if used < len(points):
        run.info(
            tr("The pairs are those of {count:,} of the {total:,} points, drawn at random.",
               count=used, total=len(points))
        )  # fmt: skip
    return lags


def _in_words(sample: Sample, keywords: dict[str, Any]) -> str:
    name = keywords["covariance"]
    name += f" (ν = {keywords['smoothness']:g})" if "smoothness" in keywords else ""
    subject = f"{keywords['transform']}({sample.name})" if "transform" in keywords else sample.name
    return tr(
        "{field}: {name} model, nugget {nugget}, partial sill {sill}, range parameter {range}",
        field=subject, name=name, nugget=number_text(keywords["nugget"]),
        sill=number_text(keywords["sill"]), range=length_text(keywords["range"], sample.crs.unit),
    )  # fmt: skip
