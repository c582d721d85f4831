"""From a sample to a model, by the method that the options name."""

from __future__ import annotations

from ..covariance.prior import Prior
from ..data.sample import Sample
from ..data.standardised import StandardisedSample
from ..data.transform import fit_transform, skew_hint
from ..errors import InputError
from ..messages import tr
from ..options.combinations import check_fit, gives_variogram
from ..options.table import FitOptions
from ..runtime.blas import one_blas_thread
from ..runtime.memory import solvable_points
from ..runtime.run import Run
from ..solver.fitted_model import FittedModel
from .auto.method import fit_auto
from .method import Fit, Method

_FEWEST_LOCATIONS = 3
_FEW_LOCATIONS = 30


def fit_model(sample: Sample, options: FitOptions, run: Run) -> FittedModel:
    """Fit the trend and the covariance. The linear system is solved at the first prediction."""
    check_fit(options)
    solvable_points(len(sample.values), run)
    if not len(sample.values):
        raise InputError(tr("There are no points to krige. Check the layer and the field."))
    transform = fit_transform(options.transform, sample.values)
    standardised = StandardisedSample(sample, centred=options.trend != "none", transform=transform)
    run, warnings = run.recording()
    if options.transform == "none" and (hint := skew_hint(sample.values)):
        run.info(hint)
    _check_size(standardised, options, run)
    method = _method(options) if standardised.scale else _constant
    with one_blas_thread():
        fit = method(standardised, options, run)
    if sample.error is not None and len(standardised) < len(sample.values):
        # Only now is it known how much noise the measurements at one place have in common.
        scaling, nugget = (standardised.centre, standardised.scale), fit.prior.nugget
        standardised = StandardisedSample(
            sample, transform=transform, scaling=scaling, weighting_nugget=nugget
        )
    run.progress(1)
    return FittedModel(
        sample, options, standardised, fit.prior, fit.trend, fit.details, tuple(warnings)
    )


def _method(options: FitOptions) -> Method:
    """The paper's methods are imported on use, since their optimisers are slow to load."""
    if options.method == "auto" and not gives_variogram(options):
        return fit_auto
    from .paper.methods import METHODS

    return METHODS[options.method]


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
    return Fit(Prior(sample.space, 0.0, (), 1.0), sample.trend("constant"))
