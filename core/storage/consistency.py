"""Whether a model's parts fit together, which the schema cannot tell from each part alone."""

from __future__ import annotations

import math

import numpy as np

from ..covariance.kernels import COMPACT, KERNELS
from ..covariance.local_field import LocalField
from ..covariance.prior import Prior, Term
from ..geometry.space import Space
from ..geometry.stacked import Stacked
from ..options.combinations import check_fit
from ..runtime import dense
from ..solver.fitted_model import FittedModel


def is_consistent(model: FittedModel) -> bool:
    """May also raise ValueError or LookupError, for parts that cannot even be combined."""
    check_fit(model.options)
    checks = _has_a_sample, _has_stand_ins, _has_tracks, _has_a_trend, _has_a_covariance
    further = _has_its_axes, _has_barriers, _has_secondary, _has_details
    return all(check(model) for check in (*checks, *further))


def _has_a_sample(model: FittedModel) -> bool:
    sample, transform = model.sample, model.standardised.transform
    columns = [*sample.covariates.values(), sample.error, sample.censoring]
    return (
        sample.coordinates.shape == (len(sample.values), sample.crs.axes)
        and all(column is None or column.shape == sample.values.shape for column in columns)
        and bool(np.isfinite(model.observations.values).all())
        and bool(np.isfinite(model.observations.points).all())
        and model.bounds.low < model.bounds.high
        and bool(np.all(np.diff(transform.inverse(np.linspace(-6, 6, 200))) >= 0))
    )


def _has_stand_ins(model: FittedModel) -> bool:
    found, censoring = model.standardised.stand_ins, model.sample.censoring
    return (
        found.rows.shape == found.values.shape == found.errors.shape == found.is_outlier.shape
        and bool(np.all(np.diff(found.rows, prepend=-1) > 0))
        and bool(np.isfinite(model.observations.error_variance).all())
        and (censoring is None or bool(np.isin(np.flatnonzero(censoring), found.rows).all()))
    )


def _has_tracks(model: FittedModel) -> bool:
    tracks = model.sample.tracks
    if tracks is None:
        return not model.prior.tracks
    return tracks.shape == (len(model.sample.values), 2)


def _has_a_trend(model: FittedModel) -> bool:
    trend, columns = model.trend, model.sample.covariates
    return (
        len(trend.centre) == trend.space.dimension
        and [covariate.name for covariate in trend.covariates] == list(columns)
        and list(trend.kept) == sorted({column for column in trend.kept if column >= 0})
        and bool(np.isfinite(model.observations.design.T @ model.observations.design).all())
    )


def _has_a_covariance(model: FittedModel) -> bool:
    prior = model.prior
    origin = prior.space.lattice(1.0).origin
    local = [(prior.local_variance, 1), (prior.local_nugget, 1), (prior.local_stretch, 2)]
    for each in prior.mixing.secondary if prior.mixing else ():
        local += [(each.local_variance, 1), (each.local_nugget, 1)]
    return (
        prior.nugget + sum(term.variance for term in prior.terms) > 0
        and all(_ends_within_the_taper(term, prior) for term in prior.terms)
        and all(len(level.origin) == len(origin) for level in prior.levels)
        and all(len(view.space.stretch) == 2 for view in prior.views)
        and all(_is_field(each, count, prior.space) for each, count in local if each is not None)
        and _has_functions(prior)
    )


def _is_field(field: LocalField, components: int, space: Space) -> bool:
    axes = space.dimension if field.chart is None else space.intrinsic_dimension
    return (
        (field.chart is None or (field.chart.axes.shape == (3, 3) and axes < space.dimension))
        and field.origin.shape == (axes,)
        and field.coefficients.ndim == axes + 1
        and len(field.coefficients) == components
        and field.coefficients.size > 0
    )


def _has_its_axes(model: FittedModel) -> bool:
    prior, axis = model.prior, model.sample.crs.third
    if {isinstance(each.space, Stacked) for each in (prior, model.trend)} != {axis is not None}:
        return False
    if axis is None:
        return not any(level.weights or level.loadings or level.at_data for level in prior.levels)
    ends = model.sample.coordinates[:, 2].min(), model.sample.coordinates[:, 2].max()
    return (
        all(map(axis.text, ends))  # which raises for a date beyond the calendar
        and prior.functions is None
        and prior.local_stretch is None
        and all(
            level.stretch is None
            and (level.weights is None or (level.weights[0] in (0, 1) and any(level.weights)))
            and len(level.loadings) in (0, len(model.trend.kept))
            for level in prior.levels
        )
    )


def _has_barriers(model: FittedModel) -> bool:
    if (barriers := model.sample.barriers) is None:
        return True
    return (
        model.prior.space.stretched((0.0, 0.0)) == barriers.plane
        and (model.prior.detours is None or bool(model.prior.path_levels))
        and barriers.is_sound()
    )


def _has_secondary(model: FittedModel) -> bool:
    prior, others, notes = model.prior, model.sample.secondary, model.details.get("secondary")
    if not all(
        each.coordinates.shape == (len(each.values), 2)
        and (each.censoring is None or each.censoring.shape == each.values.shape)
        for each in others
    ):
        return False
    if prior.mixing is None:
        return not notes or not any(each["is_used"] for each in notes["variables"])
    count, scales = 1 + len(model.secondary), 1 + len(prior.terms) + len(prior.levels)
    return (
        count > 1
        and prior.mixing.loadings.shape == (scales, count, count)
        and bool(np.isfinite(prior.mixing.covariances).all())
        and bool(np.isfinite(model.all_observations.values).all())
        and 0 < prior.taper_range < math.inf
        and not (prior.functions or prior.local_stretch or prior.tracks or prior.detours)
        and (not notes or notes["gain"] is not None)
    )


def _ends_within_the_taper(term: Term, prior: Prior) -> bool:
    """A covariance that is cut off short is not positive definite."""
    if prior.taper_range == math.inf:
        return True
    left = term.at(np.array([prior.taper_range]), prior.taper_range).item()
    return prior.taper_range > 0 and left <= 0.01 * prior.nugget + 1e-9 * term.variance


def _has_functions(prior: Prior) -> bool:
    functions, covariance = prior.functions, prior.function_covariance
    if functions is None or covariance is None:
        return True
    count = len(functions)
    return (
        set(functions.kernels.tolist()) <= set(COMPACT)
        and functions.centres.shape == functions.axes.shape == (count, prior.space.dimension)
        and functions.major.shape == functions.minor.shape == (count,)
        and bool((functions.major > 0).all() and (functions.minor > 0).all())
        and covariance.shape == (count, count)
        and dense.cholesky(covariance).size > 0
    )


def _has_details(model: FittedModel) -> bool:
    path, variogram = (model.details.get(key) for key in ("lasso_path", "variogram_model"))
    curves = [path["penalties"], path["counts"], path["cv_error"] or path["counts"]] if path else []
    smooth = not variogram or variogram["covariance"] != "matern" or variogram["smoothness"]
    known = not variogram or (variogram["covariance"] in KERNELS and variogram["range"] > 0)
    return len(set(map(len, curves))) <= 1 and bool(smooth and known)
