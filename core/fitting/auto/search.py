"""The one fitter: damped Newton steps to the most probable parameters, and their posterior mean."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.linalg import block_diag

from ...covariance.components import Pairs
from ...covariance.model import CovarianceModel
from ...runtime.products import product
from ...runtime.run import Run
from .. import constants
from .hyperprior import SMALLEST_VARIANCE, Hyperprior, Known
from .likelihood import STEP, Likelihood, PatchLikelihood, Query

_MOST_STEPS = 40
_LONGEST_STEP = 2.0  # in a log variance
_STRAIGHTENINGS = 4  # Gauss-Newton steps
_CHAINS = 16
_PROPOSAL = 1.8  # in standard deviations at the peak, for all the parameters together
_WIDEST = 10.0  # standard deviation of a log variance in a proposal


@dataclass(frozen=True, eq=False)
class Parameters:
    """Others than the variances, such as an anisotropy. Their prior is Gaussian about 0."""

    apply: Callable[[CovarianceModel, np.ndarray], CovarianceModel]  # keeps the components' order
    start: np.ndarray
    covariance: np.ndarray
    # For families that differentiate themselves: their own parameters, as a matrix times these.
    rates: Mapping[str, np.ndarray] | None = None

    def query(self, model: CovarianceModel, free: Sequence[int], values: np.ndarray) -> Query:
        """Return the query at these values, with derivatives by each."""
        if self.rates:
            return Query(self.apply(model, values), free, rates=self.rates)
        nudged = [self.apply(model, values + step) for step in STEP * np.eye(len(values))]
        return Query(self.apply(model, values), free, nudged)


_NO_OTHERS = Parameters(lambda model, _: model, np.empty(0), np.empty((0, 0)))


class Estimate(NamedTuple):
    """Where a search ended. The free log variances come first in `information`."""

    model: CovarianceModel
    others: np.ndarray
    log_likelihood: float  # with the replicates' and the sill's parts
    information: np.ndarray  # the priors' included
    log_evidence: float  # with the parameters integrated out, by Laplace's method

    @property
    def covariance_of_others(self) -> np.ndarray:
        """Their posterior covariance."""
        first = len(self.information) - len(self.others)
        return np.linalg.inv(self.information)[first:, first:]


class _Point(NamedTuple):
    """The log posterior and its derivatives. So many `variances` come first, as logarithms."""

    value: float
    gradient: np.ndarray
    information: np.ndarray
    of_data: np.ndarray  # the likelihood's part of the information
    variances: int


def maximise(
    model: CovarianceModel,
    likelihood: Likelihood,
    known: Known,
    others: Parameters = _NO_OTHERS,
    *,
    free: Sequence[int] | None = None,
    tolerance: float | None = None,
    relative: float = 0.0,
) -> Estimate:
    """Fit the variances of the `free` components, by default all, and any other parameters.

    The search starts from the model. It stops when a step promises under `tolerance` in
    log-likelihood, or under the `relative` share of its gain so far.
    """
    free = known.free_in(model) if free is None else list(free)
    prior = Hyperprior(model, free, likelihood, known)
    count = len(free)
    whitening = np.linalg.inv(np.linalg.cholesky(others.covariance))
    contrasts = block_diag(prior.contrasts, whitening)[: len(prior.means) + len(whitening)]
    means = np.append(prior.means, np.zeros(len(whitening)))

    def evaluate(parameters: np.ndarray) -> _Point:
        logarithms, values = np.split(parameters, [count])
        query = others.query(with_log_variances(model, free, logarithms), free, values)
        value, gradient, information = likelihood.evaluate(query)
        extra = prior.evaluate(logarithms)
        of_data = information.copy()
        gradient[:count] += extra.gradient
        information[:count, :count] += extra.information
        misfit = contrasts @ parameters - means
        return _Point(
            value + extra.value - misfit @ misfit / 2,
            gradient - misfit @ contrasts,
            information + contrasts.T @ contrasts,
            of_data,
            count,
        )

    if tolerance is None:
        tolerance = float(np.interp(len(likelihood.data), *constants.TOLERANCES))
    start = np.append(np.log(model.variances[free] + SMALLEST_VARIANCE), others.start)
    longest = np.append(np.full(count, _LONGEST_STEP), np.sqrt(others.covariance.diagonal()))
    checked, peak, last = _newton(evaluate, start, longest, tolerance, relative)
    misfit = contrasts @ checked - means
    logarithms, values = np.split(last, [count])
    information = peak.information + 1e-6 * np.eye(len(last))
    volume = np.linalg.slogdet(information)[1] + np.linalg.slogdet(others.covariance)[1]
    return Estimate(
        others.apply(with_log_variances(model, free, logarithms), values),
        values,
        float(peak.value + misfit @ misfit / 2),
        information,
        float(peak.value - volume / 2),
    )


def with_log_variances(
    model: CovarianceModel, free: Sequence[int], logarithms: np.ndarray
) -> CovarianceModel:
    """Return the model with new variances for its `free` components."""
    variances = model.variances
    variances[list(free)] = np.exp(logarithms) + SMALLEST_VARIANCE
    return model.with_variances(variances)


def posterior_mean(
    model: CovarianceModel, likelihood: Likelihood, known: Known, seed: int, run: Run
) -> CovarianceModel:
    """Return the model with the posterior means of its variances, from Metropolis chains.

    Few points allow many covariances. The kriging variance under their mean is the predictor's
    mean squared error over all of them, so it includes what is unknown of the covariance itself.
    With many points the mean is the peak, and no chain runs.
    """
    data = likelihood.data
    steps = min(constants.CHAIN_WORK // len(data) ** 2, constants.MOST_CHAIN_STEPS)
    if steps < constants.FEWEST_CHAIN_STEPS:
        return model
    free = known.free_in(model)
    peak = maximise(model, likelihood, known)
    prior = Hyperprior(model, free, likelihood, known)
    patch = PatchLikelihood(
        data, 0, Pairs(likelihood.overview, data.space, data.repeats), keeps=True
    )
    matrices = patch.scaled_matrices(Query(model))

    def log_density(logarithms: np.ndarray) -> np.ndarray:
        variances = np.tile(model.variances, (_CHAINS, 1))
        variances[:, free] = np.exp(logarithms) + SMALLEST_VARIANCE
        values = [patch.kriging_of(each).log_likelihood for each in product(variances, matrices)]
        return values + prior.log_density(logarithms)

    spread = np.linalg.inv(peak.information + np.eye(len(free)) / _WIDEST**2)
    moves = _PROPOSAL / np.sqrt(len(free)) * np.linalg.cholesky(spread).T
    chains = np.tile(np.log(peak.model.variances[free]), (_CHAINS, 1))
    densities = log_density(chains)
    generator = np.random.default_rng(seed)
    visited = []
    for _ in range(steps):
        run.check()
        trials = chains + generator.standard_normal(chains.shape) @ moves
        found = log_density(trials)
        accepted = np.log(generator.random(_CHAINS)) < found - densities
        chains[accepted] = trials[accepted]
        densities[accepted] = found[accepted]
        visited.append(np.exp(chains))
    return with_log_variances(model, free, np.log(np.mean(visited[steps // 5 :], axis=(0, 1))))


def _newton(
    evaluate: Callable[[np.ndarray], _Point],
    start: np.ndarray,
    longest: np.ndarray,
    tolerance: float,
    relative: float,
) -> tuple[np.ndarray, _Point, np.ndarray]:
    """Return the best parameters that were evaluated, their evaluation, and those a step on."""
    best = start
    current = evaluate(start)
    first = current.value
    radius = 1.0  # in longest steps
    for _ in range(_MOST_STEPS):
        step = _damped_step(current.gradient, current.information, radius * longest)
        length = float(np.max(abs(step) / longest))
        gain = current.gradient @ step - step @ current.information @ step / 2
        if gain < max(tolerance, relative * (current.value - first)):
            # So near the top, a shortened step is safe without being checked.
            return best, current, best + step * min(0.7, 0.3 * radius / (length + 1e-300))
        step = _straightened(step, current, radius * longest)
        trial = evaluate(best + step)
        if trial.value > current.value:
            best = best + step
            current = trial
            radius = min(1.5 * radius, 1.0)
        else:
            radius = length / 3
    return best, current, best


def _damped_step(gradient: np.ndarray, information: np.ndarray, radius: np.ndarray) -> np.ndarray:
    """Damp only the parameters that would move too far, so that the others keep Newton's pace."""
    damping = np.full(len(gradient), 1e-6)
    for _ in range(200):
        step = np.linalg.solve(information + np.diag(damping), gradient)
        far = np.abs(step) > radius
        if not far.any():
            break
        damping[far] = 1.5 * damping[far] + 0.01
    return np.clip(step, -radius, radius)


def _straightened(step: np.ndarray, at: _Point, radius: np.ndarray) -> np.ndarray:
    """Return the step in log variances that does to the likelihood what Newton's step means to.

    The likelihood is far from quadratic in those. Components that resemble each other count by
    their sum, and that sum counts by its inverse.
    """
    own = slice(at.variances)
    meant = step[own]
    radius = radius[own]
    of_data = at.of_data[own, own]
    of_prior = at.information[own, own] - of_data + np.diag(radius**-2.0)
    likeness = np.maximum(of_data, 0) + 1e-12 * np.eye(at.variances)
    likeness /= likeness.sum(axis=1, keepdims=True)
    found = meant
    for _ in range(_STRAIGHTENINGS):
        factors = np.exp(found)
        together = likeness @ factors
        effect = (factors - 1) / together
        slopes = (np.diag(factors) - effect[:, None] * likeness * factors) / together[:, None]
        gradient = slopes.T @ of_data @ (meant - effect) + of_prior @ (meant - found)
        change = _damped_step(gradient, slopes.T @ of_data @ slopes + of_prior, radius / 2)
        found = np.clip(found + change, -radius, radius)
    return np.append(found, step[at.variances :])
