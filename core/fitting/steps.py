"""The steps of the method `auto`, in order."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from scipy.special import ndtri

from ..covariance.levels import Level
from ..covariance.model import LEVELS, NUGGET, TERMS, CovarianceModel
from ..data.standardised import StandardisedSample
from ..data.transform import IDENTITY
from ..data.trend import Trend
from ..geometry.anisotropy import squaring_stretch
from ..geometry.sampling import sparse_range
from ..messages import option, tr
from ..options.table import FitOptions
from ..runtime.run import Run
from ..solver.posterior import CLASSICAL_POINTS
from . import constants
from .abilities import initial_model
from .abilities.barriers import PATHS, barrier_evidence, with_affordable_paths
from .abilities.covariates import CURVED, STRAIGHT
from .abilities.shore import MEAN
from .abilities.third_axis import fit_rate
from .abilities.tracks import DRIFTS, OFFSETS, suggest_tracks, without_wild_patches
from .auto.anisotropy import fit_anisotropy
from .auto.data import FitData
from .auto.fading import Fading, find_fading
from .auto.hyperprior import variance_of_data, with_unseen_variance
from .auto.ladder import with_taper_range
from .auto.likelihood import Likelihood
from .auto.local_fields import fit_local_fields
from .auto.patches import effort_for
from .auto.resolution import follows_contours, held_out_coverage, thinnings, without_outline
from .auto.search import Estimate, maximise
from .auto.selection import select_functions
from .covariate_steps import described, fit_effects, with_noise_beside_effects
from .result import Fit, warn_of_no_structure

# The families that stay however little they add, since the user has asked for them.
_ALWAYS_KEPT = (NUGGET, TERMS, LEVELS, PATHS, DRIFTS, OFFSETS, STRAIGHT, CURVED, MEAN)


class _Form(NamedTuple):
    data: FitData
    model: CovarianceModel
    fading: Fading | None
    details: dict[str, Any]
    has_structure: bool


class _Attempt(NamedTuple):
    model: CovarianceModel
    trend: Trend
    coverage: float  # of hidden blocks by their 95% intervals
    has_structure: bool
    details: dict[str, Any]


def fit_auto(sample: StandardisedSample, options: FitOptions, run: Run) -> Fit:
    """Fit the covariance and check it. If it is far off, fit it again to thinner points."""
    data = FitData.of(sample, options, run.part(0, 0))
    thin = thinnings(sample, options.seed)
    even = next(thin, None)
    is_contoured = even is not None and follows_contours(data.observations(sample.space), even)
    choices = [even, *thin] if even is not None and is_contoured else [without_outline(sample)]
    best = _fit_covariance(data, choices, run.part(0, 0.9))
    if best.coverage < constants.LEAST_COVERAGE and even is not None and not is_contoured:
        second = _fit_covariance(data, [even, *thin], run.part(0.9, 0.95))
        best = max(best, second, key=lambda each: each.coverage)
    _warn(best, data, run)
    everything = sample.observations(best.model.space, best.trend)
    model, details = select_functions(best.model, everything, options.seed, run.part(0.95, 1))
    return Fit(model, best.trend, {**details, **best.details})


def fit_indicators(data: FitData, run: Run) -> tuple[FitData, Fit]:
    """Fit the one covariance of the contrasts between classes. It is the same everywhere."""
    data, model, _, details, _ = _fit_form(data, run)
    likelihood = data.likelihood(model, 1.0, as_predicted=True)
    model = maximise(model, likelihood, data.known).model
    data, effects = described(data, model)
    return data, Fit(model, data.trend, {**details, **effects})


def _fit_form(data: FitData, run: Run) -> _Form:
    """Settle the model's components and metrics, from a few patches."""
    data, model = fit_rate(data, initial_model, constants.SETTLED_RATE)
    model = with_affordable_paths(model, data)
    data, model = fit_effects(data, model)
    pilot = data.likelihood(model, constants.PILOT_EFFORT)
    noise = _pure_noise(model, pilot, data)
    isotropic = maximise(model, pilot, data.known)
    if data.contrasts is None:
        suggest_tracks(isotropic.model, pilot, data, run)
    details = {"fitted_locations": len(data.rows), **barrier_evidence(isotropic, pilot, data)}
    run.progress(0.1)
    model = _fit_anisotropy(isotropic, pilot, data)
    del pilot
    fading = find_fading(model, isotropic.model, data) if data.contrasts is None else None
    model = _drop_unsupported_families(fading.applied(model) if fading else model, data)
    run.progress(0.2)
    needed = constants.LEAST_STRUCTURE * min(len(data.rows) / constants.POINTS_FOR_STRUCTURE, 1)
    has_structure = (
        isotropic.log_likelihood - noise > needed or model.space != isotropic.model.space
    )
    return _Form(data, model, fading, details, has_structure)


def _fit_covariance(everything: FitData, choices: list[np.ndarray], run: Run) -> _Attempt:
    """Fit it to the first choice of rows, and average its variances with those of any others."""
    data, model, fading, details, has_structure = _fit_form(
        replace(everything, rows=choices[0]), run
    )
    known = data.known
    # Its parameters, from more patches and on the lattices that will predict.
    likelihood = data.likelihood(model, effort_for(model), as_predicted=True)
    stationary = maximise(model, likelihood, known)
    stationary = without_wild_patches(stationary, likelihood, known)
    model = fit_local_fields(stationary, likelihood, data, fading, run.part(0.35, 0.9))
    model = with_noise_beside_effects(data, _averaged_over(choices[1:], model, data))
    if known.transform.unbounded == IDENTITY:  # or the mean would rise with it
        model = with_unseen_variance(model, likelihood.counted)
    data, effects = described(data, model)
    rows = data.sample.observations(model.space, data.trend)
    coverage = held_out_coverage(model, rows, data.options.seed, run.part(0.9, 1))
    return _Attempt(model, data.trend, coverage, has_structure, {**details, **effects})


def with_rough_rate(layer: StandardisedSample, options: FitOptions, run: Run) -> StandardisedSample:
    """Return the sample with a rate for any third axis, from the ranks of its values.

    It says who a point's neighbours are, before any transform is chosen or any outlier found.
    """
    if layer.crs.third is None or not layer.scale:
        return layer
    plain = replace(options, nugget=None, anisotropy=options.anisotropy or (0.0, 1.0))
    data = FitData.of(_with_normal_scores(layer), plain, run)
    return layer.at_rate(fit_rate(data, initial_model, constants.ROUGH_RATE)[1].space.rate)


def with_rough_stretch(
    layer: StandardisedSample, options: FitOptions, run: Run
) -> StandardisedSample:
    """Return a long, thin layer stretched into a square, if the ranks of its values suit that.

    So it is with a section, of distance against depth. No search would get there from isotropy.
    """
    is_map = layer.space.dimension > 2 or layer.sample.barriers is not None
    if is_map or options.anisotropy is not None or not layer.scale:
        return layer
    stretch = squaring_stretch(layer.space.embed(layer.locations.coordinates))
    if np.exp(2 * np.hypot(*stretch)) < constants.SECTION_RATIO:
        return layer
    ranked = _with_normal_scores(layer)
    plain = replace(options, nugget=None)
    square = FitData.of(ranked.at_stretch(stretch), plain, run)
    models = [initial_model(each) for each in (FitData.of(ranked, plain, run), square)]
    likelihood = square.likelihood(models[1], constants.PILOT_EFFORT)
    before, after = (maximise(each, likelihood, square.known).log_likelihood for each in models)
    return layer.at_stretch(stretch) if after > before + constants.CLEAR_GAIN else layer


def _with_normal_scores(layer: StandardisedSample) -> StandardisedSample:
    _, ranks, counts = np.unique(layer.values, return_inverse=True, return_counts=True)
    return layer.with_values(ndtri((np.cumsum(counts) - counts / 2) / len(layer))[ranks])


def _pure_noise(model: CovarianceModel, likelihood: Likelihood, data: FitData) -> float:
    """Return the log-likelihood of a nugget and nothing else."""
    if data.known.nugget is not None:
        return -np.inf
    noise = model.keeping(lambda each: each.family == NUGGET)
    noise = noise.with_variances([variance_of_data(likelihood.counted)])
    return maximise(noise, likelihood, data.known).log_likelihood


def _fit_anisotropy(isotropic: Estimate, pilot: Likelihood, data: FitData) -> CovarianceModel:
    """Fit it unless the user has given one, and keep the taper from growing crowded under it."""
    if data.options.anisotropy is not None or data.space.rate:  # `fit_rate` has done so
        return isotropic.model
    model = fit_anisotropy(isotropic.model, pilot, data.known)
    if data.options.taper_range is not None or not any(model.space.stretch):
        return model
    points = model.space.embed(data.sample.locations.coordinates)
    sparse = sparse_range(model.space, points, model.taper_range / constants.TAPER_CROWDING)
    return with_taper_range(model, constants.TAPER_CROWDING * sparse)


def _drop_unsupported_families(model: CovarianceModel, data: FitData) -> CovarianceModel:
    """Leave out the families that the data have no use for, since each slows the solve."""
    families = [
        f for f in dict.fromkeys(c.family for c in model.components) if f not in _ALWAYS_KEPT
    ]
    if not families or len(data.sample) <= CLASSICAL_POINTS:  # a dense solve is no slower for them
        return model

    def loss(family: str, full: Estimate, likelihood: Likelihood) -> tuple[float, Estimate]:
        simpler = full.model.keeping(lambda each: each.family != family)
        found = maximise(simpler, likelihood, data.known)
        return full.log_likelihood - found.log_likelihood, found

    # A few patches settle most of them.
    likelihood = data.likelihood(model, constants.PILOT_EFFORT)
    best = maximise(model, likelihood, data.known)
    families = [each for each in families if loss(each, best, likelihood)[0] < constants.CLEAR_GAIN]
    if families:
        likelihood = data.likelihood(model, 1.0)
        best = maximise(best.model, likelihood, data.known)
    for family in reversed(families):
        lost, simpler = loss(family, best, likelihood)
        best = simpler if lost < constants.LEAST_GAIN else best
    return _without_faint_tops(best.model)


def _without_faint_tops(model: CovarianceModel) -> CovarianceModel:
    """Leave out each family's longest levels, if they have next to no variance together.

    Their bumps would reach every cell. The longest level that stays takes their variance.
    """
    short = model.variance_of(TERMS) + sum(each.variance for each in model.family(LEVELS)[:1])
    for family in {each.family for each in model.of(Level)}:
        members = model.family(family)
        beyond = np.cumsum([each.variance for each in reversed(members)])[::-1]
        last = max(np.count_nonzero(beyond > constants.FAINT * short) - 1, 0)
        kept = (each for each in model.components if each not in members[last + 1 :])
        top = members[last]
        model = model.with_components(
            v.with_variance(beyond[last]) if v is top else v for v in kept
        )
    return model


def _averaged_over(
    choices: list[np.ndarray], model: CovarianceModel, data: FitData
) -> CovarianceModel:
    """Average the variances: one choice of thinned points may miss the shortest scales wholly."""
    variances = [model.variances]
    even = model.without_local_fields()  # which have seen the same lines
    for rows in choices:
        other = replace(data, space=model.space, rows=rows)
        likelihood = other.likelihood(even, constants.PILOT_EFFORT, as_predicted=True)
        variances.append(maximise(even, likelihood, data.known).model.variances)
    return model.with_variances(np.mean(variances, axis=0))


def _warn(best: _Attempt, data: FitData, run: Run) -> None:
    if not best.has_structure:
        warn_of_no_structure(data.sample, data.options, run)
    if best.coverage < constants.LEAST_COVERAGE:
        run.warn(
            tr("In blocks hidden from the fit's own check, the 95% intervals hold only "
               "{coverage:.0%} of the points, so the map is less certain than its standard "
               "deviation says. Look for wrong values, or try a {transform}.",
               coverage=best.coverage, transform=option("transform"))
        )  # fmt: skip
