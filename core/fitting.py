"""From a sample to a model, by the method that the options name."""

from __future__ import annotations

from collections.abc import Callable
from importlib import import_module

from .engine.blas import one_blas_thread
from .engine.memory import solvable_points
from .engine.prior import Prior
from .errors import InputError
from .messages import tr
from .model import Model
from .options import FitOptions
from .problem import Fit, Problem
from .run import Run
from .sample import Sample
from .transform import fit_transform, skew_hint

Method = Callable[[Problem, FitOptions, Run], Fit]

# Module and function, imported on use.
_METHODS = {
    "auto": ("auto.method", "fit_auto"),
    "lasso-em": ("paper.lasso_em", "fit_lasso_em"),
    "taper": ("paper.taper", "fit_taper"),
    "low-rank": ("paper.low_rank", "fit_low_rank"),
}
_GIVEN_VARIOGRAM = ("paper.given_variogram", "fit_given_variogram")
_FEWEST_LOCATIONS = 3
_FEW_LOCATIONS = 30


def fit_model(sample: Sample, options: FitOptions, run: Run) -> Model:
    """Fit the trend and the covariance. The linear system is solved at the first prediction."""
    solvable_points(len(sample.values), run)
    if not len(sample.values):
        raise InputError(tr("There are no points to krige. Check the layer and the field."))
    transform = fit_transform(options.transform, sample.values)
    problem = Problem(sample, centred=options.trend != "none", transform=transform)
    run, warnings = run.recording()
    if options.transform == "none" and (hint := skew_hint(sample.values)):
        run.info(hint)
    _check_size(problem, options, run)
    with one_blas_thread():
        fit = _method(options)(problem, options, run) if problem.scale else _constant(problem, run)
    run.progress(1)
    return Model(sample, options, fit, problem, warnings)


def _method(options: FitOptions) -> Method:
    module, function = _GIVEN_VARIOGRAM if options.gives_variogram else _METHODS[options.method]
    return getattr(import_module(f".{module}", __package__), function)


def _check_size(problem: Problem, options: FitOptions, run: Run) -> None:
    if None not in (options.range, options.sill, options.nugget):
        return
    if len(problem) < _FEWEST_LOCATIONS:
        raise InputError(
            tr(
                "Kriging needs values at {fewest} or more distinct locations, and the layer has "
                "{count}. Add points, or check the field and the coordinates.",
                fewest=_FEWEST_LOCATIONS,
                count=len(problem),
            )
        )
    if len(problem) < _FEW_LOCATIONS:
        run.warn(
            tr(
                "With only {count} locations the covariance is poorly known: take the standard "
                "deviation as a rough guide.",
                count=len(problem),
            )
        )


def _constant(problem: Problem, run: Run) -> Fit:
    run.warn(
        tr(
            "Every value is {value}, so the map is constant and its standard deviation is 0. "
            "Check that this is the right field.",
            value=f"{problem.centre:g}",
        )
    )
    return Fit(Prior(problem.space, 0.0, (), 1.0), problem.trend("constant"))
