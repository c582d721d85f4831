"""Basis functions and a nugget, with no tapered term: the lasso's choice, or fixed rank kriging."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ...covariance.functions import BasisFunctions
from ...covariance.model import CovarianceModel, nugget_component
from ...data.observations import Observations, Replicates
from ...data.standardised import StandardisedSample
from ...errors import InputError
from ...geometry.space import Space
from ...messages import option, tr
from ...options.table import FitOptions
from ...runtime.executor import in_background
from ...runtime.optional import scikit_learn
from ...runtime.run import Run
from ..result import Fit, warn_of_no_structure
from .detrending import detrend
from .dictionary import bisquare_basis, dictionary_for
from .em import run_em
from .lasso import lasso_path
from .moments import blocks_of, summed_moments
from .small_scale import is_noise, noise_variances, nugget_for, standardised
from .sparse_covariance import bounded_subset

_LEAST_NUGGET = 1e-8  # of standardised values: A is nothing but the noise


def fit_low_rank(sample: StandardisedSample, options: FitOptions, run: Run) -> Fit:
    """Return a fit of basis functions and a nugget, which takes all finer variation as noise."""
    _check(options)
    space, trend, residuals = detrend(sample, options)
    data = bounded_subset(space, residuals, 0.0, options.seed, run)
    functions, details = _functions(sample, space, data, options, run.part(0, 0.7))
    given = standardised(options.nugget, sample)
    estimate = partial(_estimate, functions, data, sample.replicates, given)
    nugget, covariance, iterations = in_background(estimate, run.part(0.7, 1))
    covariance_model = CovarianceModel(space, (nugget_component(nugget),)).with_functions(
        functions, covariance
    )
    if not len(functions):
        warn_of_no_structure(sample, options, run)
    return Fit(covariance_model, trend, {**details, "em_iterations": [iterations]})


def _check(options: FitOptions) -> None:
    if options.nugget == 0:
        raise InputError(
            tr(
                "The low-rank method needs noise: its few functions cannot pass through every "
                "point. Raise {option} above 0, leave it out, or use another method.",
                option=option("nugget"),
            )
        )
    if options.basis == "lasso":
        scikit_learn("linear_model")  # if it is missing, say so before any work


def _functions(
    sample: StandardisedSample, space: Space, data: Observations, options: FitOptions, run: Run
) -> tuple[BasisFunctions, dict[str, Any]]:
    if options.basis == "bisquare":
        basis = bisquare_basis(space, data.points, options)
        return basis.take(np.arange(0 if is_noise(data) else len(basis))), {}
    dictionary = dictionary_for(space, data.points, options, 0.0)
    path = in_background(partial(lasso_path, dictionary, data, options.seed), run)
    step = path.one_standard_error()
    details = {"candidates": len(dictionary), "lasso_path": path.details([step], sample.scale)}
    return dictionary.take(path.selections[step]), details


def _estimate(
    functions: BasisFunctions,
    data: Observations,
    replicates: Replicates,
    given: float | None,
    run: Run,
) -> tuple[float, np.ndarray, int]:
    """Return the nugget and B as estimated by EM, and the number of iterations."""
    start = given or max(nugget_for(np.mean(data.values**2), data), _LEAST_NUGGET)
    noise = noise_variances(start, data)
    sd = np.sqrt(noise)
    blocks = (
        (columns, block / sd[rows], data.values[rows] / sd[rows])
        for rows, columns, block in blocks_of(functions, data, run)
    )
    moments = summed_moments(blocks, len(functions))
    moments = replace(
        moments,
        squares=moments.squares + replicates.sum_of_squares / start,
        count=moments.count + replicates.degrees_of_freedom,
    )
    found, iterations = run_em(moments, fixed=given is not None)
    # The EM has scaled the known errors too. They get their values back, as in `reinjection`.
    nugget = given or max(nugget_for(found.scale * noise.mean(), data), _LEAST_NUGGET)
    return nugget, found.covariance(), iterations
