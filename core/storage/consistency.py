"""Whether a model's parts fit together, which the schema cannot tell from each part alone."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..covariance.components import Component
from ..covariance.effects import CurvedEffects, Effects
from ..covariance.functions import SelectedFunctions
from ..covariance.kernels import COMPACT, KERNELS
from ..covariance.levels import Level
from ..covariance.local_field import LocalField
from ..covariance.model import CovarianceModel
from ..covariance.paths import PathLevel
from ..covariance.terms import Term
from ..covariance.tracks import TrackEffect
from ..data.covariates import DISTANCE_TO_SHORE, ShrunkCovariates
from ..geometry.space import Space
from ..geometry.stacked import Stacked, ground_of
from ..kriging.fitted_model import FittedModel
from ..options.combinations import check_fit
from ..runtime import dense


def is_consistent(model: FittedModel) -> bool:
    """Return whether the parts of a model that was read agree with each other.

    It may also raise ValueError or LookupError, for parts that cannot even be combined.
    """
    check_fit(model.options)
    checks = _has_a_sample, _has_pseudo_observations, _has_tracks, _has_a_trend, _has_a_covariance
    further = (
        _has_its_axes,
        _has_barriers,
        _has_secondary,
        _has_features,
        _has_classes,
        _has_details,
    )
    return all(check(model) for check in (*checks, *further))


def _has_a_sample(model: FittedModel) -> bool:
    sample = model.sample
    transform = model.standardised.transform
    columns = [*sample.covariates.values(), sample.error, sample.censoring]
    return (
        sample.coordinates.shape == (len(sample.values), sample.crs.axes)
        and all(column is None or column.shape == sample.values.shape for column in columns)
        and bool(np.isfinite(model.observations.values).all())
        and bool(np.isfinite(model.observations.points).all())
        and model.bounds.low < model.bounds.high
        and bool(np.all(np.diff(transform.inverse(np.linspace(-6, 6, 200))) >= 0))
    )


def _has_pseudo_observations(model: FittedModel) -> bool:
    found = model.standardised.pseudo_observations
    censoring = model.sample.censoring
    return (
        found.rows.shape == found.values.shape == found.errors.shape == found.is_outlier.shape
        and bool(np.all(np.diff(found.rows, prepend=-1) > 0))
        and bool(np.isfinite(model.observations.error_variance).all())
        and (censoring is None or bool(np.isin(np.flatnonzero(censoring), found.rows).all()))
    )


def _has_tracks(model: FittedModel) -> bool:
    samples = model.sample, *model.sample.secondary
    return all(
        each.tracks is None or each.tracks.shape == (len(each.values), 2) for each in samples
    ) and (model.all_observations.tracks is not None or not model.covariance.of(TrackEffect))


def _has_a_trend(model: FittedModel) -> bool:
    trend = model.trend
    shrunk = trend.shrunk.covariates if trend.shrunk else ()
    names = [each.name for each in (*trend.covariates, *shrunk) if each.name != DISTANCE_TO_SHORE]
    attributes = model.observations.attributes
    return (
        len(trend.centre) == trend.space.dimension
        and set(names) <= set(model.sample.covariates)
        and list(trend.kept) == sorted({column for column in trend.kept if column >= 0})
        and bool(np.isfinite(attributes.T @ attributes).all())
        and (trend.shrunk is None or _has_effects(trend.shrunk))
        and (trend.shore is None or trend.shore.pieces.shape[1] == 4)
    )


def _has_effects(shrunk: ShrunkCovariates) -> bool:
    count = len(shrunk.owners)
    return (
        len(shrunk.ranks) == len(shrunk.numeric)
        and shrunk.means.shape == (count,)
        and shrunk.covariance.shape == (count, count)
        and bool(np.all(np.linalg.eigvalsh(shrunk.covariance) > 0))
        and shrunk.effects.shape == (len(shrunk.covariates),)
        and shrunk.slopes.shape == shrunk.slope_sds.shape == (2, count)
    )


def _has_a_covariance(model: FittedModel) -> bool:
    covariance = model.covariance
    space = covariance.space
    origin = space.lattice(1.0).origin
    fields = [
        (field, count)
        for each in covariance.local
        for field, count in ((each.variance, 1), (each.nugget, 1), (each.anisotropy, 2))
        if field is not None
    ]
    return (
        len(covariance.local) == 1 + len(model.secondary)
        and covariance.nugget + sum(each.variance for each in covariance.main.of(Term)) > 0
        and all(_suits_the_model(each, model) for each in covariance.components)
        and all(_ends_within_the_taper(each, covariance) for each in covariance.of(Term))
        and all(len(each.correlation.origin) in (0, len(origin)) for each in covariance.of(Level))
        and all(_is_field(field, count, space) for field, count in fields)
        and all((each.space or space).dimension == space.dimension for each in covariance.local)
        and len(selected := covariance.of(SelectedFunctions)) <= 1
        and all(_has_functions(each.correlation, space) for each in selected)
    )


def _suits_the_model(component: Component, model: FittedModel) -> bool:
    metric = component.metric
    loading = component.loading
    kind = component.correlation
    trend = model.trend
    space = model.covariance.space
    return (
        len(metric.space_in(space).stretch) == 2
        and (space.is_solid or (metric.rate is None and metric.has_ground))
        and (metric.has_ground or metric.rate != 0)
        and (loading.covariate or 0) < max(trend.input_count + len(trend.kept), 1)
        and (not loading.shore_reach or trend.shore is not None)
        and (not isinstance(kind, Effects) or _suits_the_inputs(kind, trend.input_count))
        and len(loading.variables) == (1 + len(model.secondary)) * bool(model.secondary)
    )


def _suits_the_inputs(effects: Effects, count: int) -> bool:
    widths = {len(effects.columns), len(effects.weights)}
    if isinstance(effects, CurvedEffects):
        widths.add(np.asarray(effects.knots).shape[1])
    return len(widths) == 1 and effects.size > 0 and max(effects.columns) < count


def _is_field(field: LocalField, components: int, space: Space) -> bool:
    axes = space.dimension if field.chart is None else space.intrinsic_dimension
    is_on_ground = space.is_solid and len(field.origin) == axes - 1
    return (
        (field.chart is None or (field.chart.axes.shape == (3, 3) and axes < space.dimension))
        and field.origin.shape == (axes - is_on_ground,)
        and field.coefficients.ndim == len(field.origin) + 1
        and len(field.coefficients) == components
        and field.coefficients.size > 0
        and (field.profile is None or _is_profile(field.profile))
    )


def _is_profile(field: LocalField) -> bool:
    return (
        field.origin.shape == field.coefficients.shape[:1] == (1,) and field.coefficients.size > 0
    )


def _has_features(model: FittedModel) -> bool:
    if (found := model.features) is None:
        return True
    count, shapes = found.chances.shape
    axes = model.covariance.space.dimension
    return (
        found.places.shape == (count, model.sample.crs.axes)
        and found.values.shape == found.sds.shape == found.rises.shape == (count,)
        and found.shapes.shape == (count, shapes, axes, axes)
        and bool(np.all(np.linalg.svd(found.shapes, compute_uv=False) > 0))
        and bool(np.all(found.sds > 0) and np.all(found.chances >= 0))
        and bool(np.all(found.chances.sum(axis=1) <= 1 + 1e-9))
    )


def _has_classes(model: FittedModel) -> bool:
    count = len(model.sample.classes)
    quality = model.details.get("quality")
    if quality and ("brier" in quality) != bool(count):
        return False
    if (found := model.calibration) is None:
        return not count
    return (
        (found.shares.shape, found.weights.shape) == ((count,), (3,))
        and bool(np.all(found.shares > 0) and np.isin(model.sample.values, range(count)).all())
        and not model.secondary
    )


def _has_its_axes(model: FittedModel) -> bool:
    covariance = model.covariance
    axis = model.sample.crs.third
    spaces = covariance.space, model.trend.space
    if {isinstance(space, Stacked) for space in spaces} != {axis is not None}:
        return False
    if axis is None:
        return True
    ends = model.sample.coordinates[:, 2].min(), model.sample.coordinates[:, 2].max()
    return (
        all(map(axis.text, ends))  # which raises for a date beyond the calendar
        and covariance.functions is None
        and covariance.local[0].anisotropy is None
        and all(each.metric.stretch is None for each in covariance.of(Level))
    )


def _has_barriers(model: FittedModel) -> bool:
    paths = [each.correlation for each in model.covariance.of(PathLevel)]
    if (barriers := model.sample.barriers) is None:
        return not paths
    return (
        ground_of(model.covariance.space).stretched((0.0, 0.0)) == barriers.plane
        and len({replace(each, number=0) for each in paths}) <= 1
        and all(each.number < len(each.blocks) for each in paths)
        and barriers.is_sound()
    )


def _has_secondary(model: FittedModel) -> bool:
    notes = model.details.get("secondary")
    samples = *model.sample.secondary, *(each.sample for each in model.secondary)
    if not all(
        each.coordinates.shape == (len(each.values), model.sample.crs.axes)
        and (each.censoring is None or each.censoring.shape == each.values.shape)
        for each in samples
    ):
        return False
    if not model.secondary:
        return not notes or not any(each["is_used"] for each in notes["variables"])
    return (
        bool(np.isfinite(model.all_observations.values).all())
        and 0 < model.covariance.taper_range < math.inf
        and not (model.covariance.functions or model.covariance.local[0].anisotropy)
        and (not notes or notes["gain"] is not None)
    )


def _ends_within_the_taper(term: Component[Term], model: CovarianceModel) -> bool:
    """Return whether it ends within the taper: cut off short, it would not be positive definite."""
    end = term.correlation.taper_range
    if end == math.inf:
        return True
    left = term.variance * term.correlation.at(np.array([end])).item()
    return left <= 0.01 * model.nugget + 1e-9 * term.variance


def _has_functions(selected: SelectedFunctions, space: Space) -> bool:
    functions = selected.functions
    count = len(functions)
    return (
        set(functions.kernels.tolist()) <= set(COMPACT)
        and functions.centres.shape == functions.axes.shape == (count, space.dimension)
        and functions.major.shape == functions.minor.shape == (count,)
        and bool((functions.major > 0).all() and (functions.minor > 0).all())
        and selected.covariance.shape == (count, count)
        and dense.cholesky(selected.covariance).size > 0
    )


def _has_details(model: FittedModel) -> bool:
    path, variogram = (model.details.get(key) for key in ("lasso_path", "variogram_model"))
    curves = [path["penalties"], path["counts"], path["cv_error"] or path["counts"]] if path else []
    smooth = not variogram or variogram["covariance"] != "matern" or variogram["smoothness"]
    known = not variogram or (variogram["covariance"] in KERNELS and variogram["range"] > 0)
    effects = model.details.get("covariates") or []
    return (
        len(set(map(len, curves))) <= 1
        and bool(smooth and known)
        and all(len({len(v[key]) for key in ("at", "curve", "low", "high")}) == 1 for v in effects)
        and len(model.covariance.of(CurvedEffects)) == bool(effects)
    )
