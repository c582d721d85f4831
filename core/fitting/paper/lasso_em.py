"""The paper's five steps, in order."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cache, partial

from ...covariance.functions import BasisFunctions
from ...data.observations import Observations
from ...data.standardised import StandardisedSample
from ...options.table import FitOptions
from ...runtime.executor import in_background
from ...runtime.optional import scikit_learn
from ...runtime.run import Run
from ..result import Fit
from .detrending import detrend
from .dictionary import dictionary_for
from .em import Iterate, run_em
from .lasso import LassoPath, lasso_path
from .moments import Moments
from .small_scale import fit_tapered, model_details, noise_variances, nugget_for, variogram_details
from .sparse_covariance import bounded_subset, weighting_by
from .variogram import VariogramModel

_LEAST_SHARE = 0.05  # of the scaled sill


@dataclass(frozen=True, eq=False)
class _Estimate:
    steps: list[int]  # on the lasso path, first and last
    iterations: list[int]  # of each EM
    final: Iterate


def fit_lasso_em(sample: StandardisedSample, options: FitOptions, run: Run) -> Fit:
    """Return a fit of a tapered covariance, plus lasso-selected functions with a full B."""
    scikit_learn("linear_model")  # if it is missing, say so before any work
    space, trend, residuals = detrend(sample, options)

    # 1. The small scales, by variogram.
    first, variogram = fit_tapered(sample, residuals, options, run)

    # 2. One lasso path.
    data = bounded_subset(space, residuals, first.term.taper_range, options.seed, run)
    dictionary = dictionary_for(space, data.points, options, first.term.taper_range)
    path = in_background(partial(lasso_path, dictionary, data, options.seed), run.part(0.05, 0.7))

    steps = partial(_steps_3_to_5, first, dictionary, path, data, options.sill is not None)
    found = in_background(steps, run.part(0.7, 1))
    model = first
    if options.sill is None:
        given = options.nugget is not None
        model = reinject_nugget(first, found.final.scale, data, nugget_is_given=given)

    chosen = dictionary.take(path.selections[found.steps[-1]])
    covariance_model = model.in_space(space).with_functions(chosen, found.final.covariance())
    details = {
        "variogram": variogram_details(variogram, sample),
        "first_variogram_model": model_details(first, sample, options),
        "variogram_model": model_details(model, sample, options),
        "candidates": len(dictionary),
        "lasso_path": path.details(found.steps, sample.scale),
        "em_iterations": found.iterations,
    }
    return Fit(covariance_model, trend, details)


def _steps_3_to_5(
    model: VariogramModel,
    dictionary: BasisFunctions,
    path: LassoPath,
    data: Observations,
    sill_is_given: bool,
    run: Run,
) -> _Estimate:
    weighted = weighting_by(model, data, run)
    variance = small_scale_variance(model, data)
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


def small_scale_variance(model: VariogramModel, data: Observations) -> float:
    """Return the mean of A's diagonal: what the basis functions need not explain."""
    return float(model.sill + noise_variances(model.nugget, data).mean())


def reinject_nugget(
    model: VariogramModel, scale: float, data: Observations, *, nugget_is_given: bool
) -> VariogramModel:
    """Return the variogram model with its total variance multiplied by `scale`.

    The sill takes the whole change of variance, so with σ²new = scale × σ²old it becomes σ²new (1 +
    nugget / σ²old - nugget / σ²new). Where that leaves it nothing, the first nugget was too large,
    and a fitted one gives way.
    """
    total = scale * small_scale_variance(model, data)
    noise = noise_variances(model.nugget, data)
    sill = max(total - float(noise.mean()), _LEAST_SHARE * scale * model.sill)
    nugget = model.nugget if nugget_is_given else min(model.nugget, nugget_for(total - sill, data))
    return replace(model, sill=sill, nugget=nugget)
