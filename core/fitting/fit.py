"""From a sample to a model, by the method that the options name."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..covariance.basis import fixed_bytes
from ..covariance.model import CovarianceModel, nugget_component
from ..data.sample import Sample, Targets
from ..data.standardised import StandardisedSample
from ..data.trend import Trend
from ..errors import InputError
from ..kriging.fitted_model import FittedModel
from ..messages import option, tr
from ..options.combinations import (
    check_auto_only,
    check_class_fit,
    check_fit,
    gives_variogram,
    known_mean,
)
from ..options.table import FitOptions
from ..runtime.blas import one_blas_thread
from ..runtime.executor import thread_count
from ..runtime.forks import can_fork
from ..runtime.memory import affordable_processes, solvable_points
from ..runtime.run import Run
from ..runtime.team import with_team
from .abilities.barriers import path_levels
from .classes import fit_classes
from .paper.methods import METHODS
from .result import Fit, Method, trend_share
from .secondary.cokriging import fit_together
from .steps import fit_auto, with_rough_rate, with_rough_stretch
from .values import notices
from .values.steps import prepare_values

_FEWEST_LOCATIONS = 3
_FEW_LOCATIONS = 30
_POINTS_FOR_HELPERS = 10_000  # fewer are half fitted before a helper has started
_POINTS_FOR_FORKS = 900  # fewer have too few patches to share
_LONG_FIT = 1_000_000  # points
_MOST_HELPERS = 7  # more would have too few patches each


def fit_model(sample: Sample, options: FitOptions, run: Run) -> FittedModel:
    """Fit the trend and the covariance. The linear system is solved at the first prediction."""
    if sample.classes:
        given = {"error_field": sample.error, "track": sample.tracks}
        others = [name for name, each in given.items() if each is not None]
        check_class_fit(options, others + ["secondary"] * bool(sample.secondary))
    if not sample.secondary:
        return _fit_alone(sample, options, run)
    check_auto_only("secondary", options)
    solvable_points(sum(len(each.values) for each in (sample, *sample.secondary)), run)
    return fit_together(sample, options, _fit_alone, run)


def _fit_alone(
    sample: Sample, options: FitOptions, run: Run, of_map: list[str] | None = None
) -> FittedModel:
    """Fit one variable. Given a list, the warnings about its map go there, not to the user."""
    check_fit(options)
    solvable_points(len(sample.values), run)
    if not len(sample.values):
        raise InputError(tr("There are no points to krige. Check the layer and the field."))
    if sample.tracks is not None:
        check_auto_only("track", options)
    if sample.crs.third is not None:
        check_auto_only(sample.crs.third.kind, options)
    if options.shore_value is not None and sample.shore is None:
        raise InputError(
            tr("{option} has no effect: the shore is farther from the points than their layer is "
               "wide. Leave it out.", option=option("shore_value"))
        )  # fmt: skip
    layer = StandardisedSample(sample, mean=known_mean(options))
    run.check()
    run, warnings = run.recording()
    _check_size(layer, options, run)
    # The bumps are kept from here on, so forked helpers need not build them.
    paths = CovarianceModel(layer.space, tuple(path_levels(layer, run)))
    solvable_points(len(layer), run, fixed=fixed_bytes(paths, run, with_knots=False))
    team = with_team(run, _helpers(len(layer), run), __name__, is_brief=len(layer) < _LONG_FIT)
    with one_blas_thread(), team as run:
        if sample.classes:
            return replace(fit_classes(layer, options, run), warnings=tuple(warnings))
        layer = with_rough_rate(layer, options, run.part(0, 0))
        if _method(options) is fit_auto:
            layer = with_rough_stretch(layer, options, run.part(0, 0))
        values = prepare_values(layer, options, run.part(0, 0.1))
        method = _method(options)
        standardised = values.for_fitting(by_likelihood=method is fit_auto)
        method = method if standardised.scale else _constant
        own = run if of_map is None else replace(run, warn=of_map.append)
        fit = method(standardised, options, own.part(0.1, 0.95))
        covariance = values.widened(fit.covariance)
        standardised, features, notes = values.finished(
            standardised, covariance, fit.trend, run.part(0.95, 1)
        )
        share = trend_share(standardised, options)
    details = {**fit.details, **notes, "trend_share": share}
    model = FittedModel(
        layer.sample, options, standardised, covariance, fit.trend, details,
        bounds=values.preprocessing.bounds, features=features,
    )  # fmt: skip
    notices.of_extremes(model, run)
    if not sample.is_overview:
        notices.of_crowding(standardised, own)
    run.progress(1)
    return replace(model, warnings=tuple(warnings))


def _helpers(count: int, run: Run) -> int:
    """Return how many processes work beside this one."""
    if count < (_POINTS_FOR_FORKS if can_fork(run) else _POINTS_FOR_HELPERS):
        return 0
    return min(thread_count(run) - 1, _MOST_HELPERS, affordable_processes(count, run))


def _method(options: FitOptions) -> Method:
    is_auto = options.method == "auto" and not gives_variogram(options)
    return fit_auto if is_auto else METHODS[options.method]


def _check_size(sample: StandardisedSample, options: FitOptions, run: Run) -> None:
    if None not in (options.range, options.sill, options.nugget):
        return
    if len(sample) < _FEWEST_LOCATIONS:
        raise InputError(
            tr(
                "Kriging needs values at {fewest} or more distinct locations, and the layer has "
                "{count}. Add points, or check the field and the coordinates.",
                fewest=_FEWEST_LOCATIONS,
                count=len(sample),
            )
        )
    if sample.sample.classes and not np.ptp(sample.values):
        raise InputError(
            tr("Every point is of the class '{name}', so there is nothing to map. Check that this "
               "is the right field.", name=sample.sample.classes[int(sample.values[0])])
        )  # fmt: skip
    if len(sample) < _FEW_LOCATIONS and _method(options) is fit_auto:
        run.warn(
            tr("With only {count} locations the covariance is poorly known. The standard "
               "deviation allows for that, and more points would narrow it.", count=len(sample))
        )  # fmt: skip
    elif len(sample) < _FEW_LOCATIONS:
        run.warn(
            tr(
                "With only {count} locations the covariance is poorly known: take the standard "
                "deviation as a rough guide.",
                count=len(sample),
            )
        )


def _constant(sample: StandardisedSample, options: FitOptions, run: Run) -> Fit:
    run.warn(
        tr(
            "Every value is {value}, so the map is constant and its standard deviation is 0. "
            "Check that this is the right field.",
            value=f"{sample.centre:g}",
        )
    )
    return Fit(
        CovarianceModel(sample.space, (nugget_component(1.0),)),
        Trend.of("constant", sample.space, Targets(sample.locations.coordinates)),
    )
