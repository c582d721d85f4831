"""The paper's five steps, in order."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cache, partial

from ...covariance.functions import BasisFunctions
from ...covariance.prior import Prior
from ...data.observations import Observations
from ...data.standardised import StandardisedSample
from ...options.table import FitOptions
from ...runtime.background import in_background
from ...runtime.optional import scikit_learn
from ...runtime.run import Run
from ..method import Fit
from .detrending import detrend
from .dictionary import dictionary_for
from .em import Iterate, run_em
from .lasso import LassoPath, lasso_path
from .moments import Moments
from .reinjection import reinject_nugget, small_scale_variance
from .small_scale import fit_tapered, model_details, variogram_details
from .sparse_covariance import weighting_by
from .subset import bounded_subset
from .variogram import VariogramModel


@dataclass(frozen=True, eq=False)
class _Estimate:
    steps: list[int]  # on the lasso path, first and last
    iterations: list[int]  # of each EM
    final: Iterate


def fit_lasso_em(sample: StandardisedSample, options: FitOptions, run: Run) -> Fit:
    """A tapered covariance, plus selected functions with a full B."""
    scikit_learn("linear_model")  # if it is missing, say so before any work
    space, trend, residuals = detrend(sample, options)

    # 1. The small scales, by variogram.
    first, variogram = fit_tapered(sample, residuals, options, run)

    # 2. One lasso path.
    data = bounded_subset(space, residuals, first.taper_range, options.seed, run)
    dictionary = dictionary_for(space, data.points, options, first.taper_range)
    path = in_background(partial(lasso_path, dictionary, data, options.seed), run.part(0.05, 0.7))

    steps = partial(_steps_3_to_5, first, dictionary, path, data, options.sill is not None)
    found = in_background(steps, run.part(0.7, 1))
    model = first
    if options.sill is None:
        given = options.nugget is not None
        model = reinject_nugget(first, found.final.scale, data, nugget_is_given=given)

    prior = Prior(space, model.taper_range, (model.term,), model.nugget)
    if len(chosen := dictionary.take(path.selections[found.steps[-1]])):
        prior = replace(prior, functions=chosen, function_covariance=found.final.covariance())
    details = {
        "variogram": variogram_details(variogram, sample),
        "first_variogram_model": model_details(first, sample, options),
        "variogram_model": model_details(model, sample, options),
        "candidates": len(dictionary),
        "lasso_path": path.details(found.steps, sample.scale),
        "em_iterations": found.iterations,
    }
    return Fit(prior, trend, details)


def _steps_3_to_5(
    model: VariogramModel,
    dictionary: BasisFunctions,
    path: LassoPath,
    data: Observations,
    sill_is_given: bool,
    run: Run,
) -> _Estimate:
    weighted, variance = weighting_by(model, data, run), small_scale_variance(model, data)
    parts = iter([run.part(0.2, 0.5), run.part(0.5, 1)])

    @cache
    def moments_at(step: int) -> Moments:
        return weighted(dictionary.take(path.selections[step]), next(parts))

    # 3. B and σ², for the functions that explain what the small scales leave.
    first = path.leaving(variance)
    updated, first_count = run_em(moments_at(first), fixed=sill_is_given)

    # 4. The selection again, from the same path.
    last = path.leaving(updated.scale * variance)

    # 5. B, with σ² fixed.
    final, last_count = run_em(moments_at(last), updated.scale, fixed=True)
    return _Estimate([first, last], [first_count, last_count], final)
