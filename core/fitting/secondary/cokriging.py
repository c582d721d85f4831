"""The steps of a fit with secondary variables, in order.

1. Every variable is fitted alone, which settles its transform, outliers and local variance.
2. Each secondary variable is tried with the main one, and stays if it makes that more likely.
3. If many stay, they are merged into one. Those that are left are fitted together.
4. The result must validate no worse than kriging alone.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from ...covariance.model import NUGGET
from ...covariance.sparse_part import SparsePart
from ...covariance.variogram import ModelVariogram
from ...data.sample import Sample, Targets
from ...data.standardised import StandardisedSample, centre_and_scale
from ...data.transform import IDENTITY, BoxCox, Log, NormalScore, Transform, kind_of
from ...geometry.boxes import diameter
from ...geometry.sampling import typical_spacing
from ...geometry.stacked import ground_of
from ...kriging.features import Features
from ...kriging.fitted_model import FittedModel
from ...kriging.predictor import Predictor
from ...messages import tr
from ...options.table import FitOptions
from ...runtime.blas import one_blas_thread
from ...runtime.run import Run, speaking_of
from ...solver.dense_kriging import DenseKriging
from ...solver.posterior import Posterior
from .. import constants
from .chain import Chain, fit_chain
from .unconfirmed import borrowed_features, unconfirmed_features

FitAlone = Callable[[Sample, FitOptions, Run, list[str]], FittedModel]

_ALONE = 0.6  # of the time
_AZIMUTHS = np.arange(0.0, 180, 15)


def fit_together(sample: Sample, options: FitOptions, fit_alone: FitAlone, run: Run) -> FittedModel:
    """Return the joint model, or the main variable's alone if no secondary variable helps."""
    run, warnings = run.recording()
    if_alone: list[str] = []
    main, *others = _each_alone(sample, options, fit_alone, run.part(0, _ALONE), if_alone)
    ends = np.linspace(_ALONE, 1, len(others) + 2)
    with one_blas_thread():
        pairs: dict[FittedModel, Chain] = {}
        for number, other in enumerate(others):
            if main.standardised.scale and other.standardised.scale:
                other, pair = _best_pair(main, other, run.part(*ends[number : number + 2]))
                others[number] = other
                pairs[other] = pair
        kept = [each for each, pair in pairs.items() if pair.log_evidence > constants.LEAST_GAIN]
        is_merged = len(kept) > constants.MOST_SECONDARY
        chain = gain = None
        if is_merged:
            last = run.part(*ends[-2:])
            merged = _merged(
                main, {each: pairs[each] for each in kept}, fit_alone, last.part(0, 0.5)
            )
            chain = fit_chain(main, [merged], last.part(0.5, 1))
        elif kept:
            chain = fit_chain(main, kept, run.part(*ends[-2:])) if kept[1:] else pairs[kept[0]]
        if chain is not None:
            gain = _gain(chain, main, run)
    # A variable may help only where no main value is near to show it, so a small loss passes.
    model = chain.model if chain and (gain or 0) > -constants.TOLERATED_LOSS else main
    if model is main:
        kept = []
        for warning in if_alone:
            run.warn(warning)
    notes = []
    for other in others:
        source = chain if other in kept and not is_merged else pairs.get(other)
        notes.append(_notes(other, source, is_used=other in kept, is_merged=is_merged))
        if other not in kept:
            run.warn(
                tr("'{secondary}' does not help to predict '{name}', so the map is made without "
                   "it. Check that it is the right field, and that some of its points lie near "
                   "the others.", secondary=other.sample.name, name=sample.name)
            )  # fmt: skip
    stale = () if model is main else ("selection", "lasso_path")
    details = {key: each for key, each in model.details.items() if key not in stale}
    details["secondary"] = {"variables": notes, "gain": gain}
    run.progress(1)
    borrowed = [borrowed_features(model, each) for each in kept]
    features = Features.joined([main.features, *borrowed, *unconfirmed_features(model)])
    return replace(model, details=details, warnings=tuple(warnings), features=features)


def _each_alone(
    sample: Sample, options: FitOptions, fit_alone: FitAlone, run: Run, if_alone: list[str]
) -> list[FittedModel]:
    """Return each variable's own model. What is said of a secondary one begins with its name."""
    shared = "outliers", "anisotropy", "taper_range", "levels", "seed"
    theirs = FitOptions(
        **{name: getattr(options, name) for name in shared}, covariate_effect="linear"
    )
    samples = [sample, *sample.secondary]
    ends = np.cumsum([0, *(5000 + len(each.values) for each in samples)])
    parts = [run.part(start / ends[-1], end / ends[-1]) for start, end in zip(ends, ends[1:])]
    models = [fit_alone(sample, options, parts[0], if_alone)]
    for other, part in zip(sample.secondary, parts[1:]):
        with speaking_of(other.name, part) as named:
            models.append(fit_alone(other, theirs, named, []))
    return models


def _best_pair(main: FittedModel, other: FittedModel, run: Run) -> tuple[FittedModel, Chain]:
    """Return a secondary variable on the scale where it says most of the main one, and that fit.

    Cokriging relates the variables by straight lines, so their scales must suit each other. A
    logarithm often goes in step with another logarithm, and plain values with plain values.
    """
    versions = [other]
    theirs = other.standardised.transform.unbounded
    wanted = main.standardised.transform.unbounded
    if isinstance(wanted, NormalScore):  # a table suits only its own values
        wanted = Log() if theirs == IDENTITY else theirs
    elif isinstance(wanted, BoxCox):
        wanted = replace(wanted, unit=float(abs(other.trusted_values).mean()))
    # The pseudo-observation for a limit, or for a tie at a bound, holds only on its own scale.
    can_change = other.standardised.pseudo_observations.is_outlier.all()
    if wanted != theirs and can_change and (wanted == IDENTITY or other.trusted_values.min() > 0):
        versions.append(_rescaled(other, wanted))
    ends = np.linspace(0, 1, len(versions) + 1)
    chains = (fit_chain(main, [v], run.part(*ends[n : n + 2])) for n, v in enumerate(versions))
    return max(zip(versions, chains), key=lambda pair: pair[1].log_evidence)


def _rescaled(model: FittedModel, transform: Transform) -> FittedModel:
    """Return the model under another transform. Its covariance is then only a start."""
    layer = model.standardised
    old = layer.pseudo_observations
    centre, scale = centre_and_scale(transform.forward(model.trusted_values), layer.mean)
    # An outlier's pseudo-observation has so large an error that its value has no say.
    new = replace(old, values=np.full(len(old), centre), errors=old.errors * scale / layer.scale)
    treated = layer.treated(transform, new, (centre, scale), layer.weighting_nugget)
    return replace(model, standardised=treated, details={**model.details, "transform_gain": None})


def _merged(
    main: FittedModel, pairs: dict[FittedModel, Chain], fit_alone: FitAlone, run: Run
) -> FittedModel:
    """Return the model of one variable that says what all of these say of the main one.

    It is the regression that their correlations with the main one, and with each other, imply. It
    has a value wherever any of them has, and the others are kriged there.
    """
    own = [each.standardised.locations.coordinates for each in pairs]
    places, which = np.unique(np.vstack(own), axis=0, return_inverse=True)
    rows = np.split(which.ravel(), np.cumsum(list(map(len, own)))[:-1])
    columns = []
    for other, measured in zip(pairs, rows):
        found = Predictor(other).evaluate(
            1, lambda _: Targets(places), Posterior.predict_mean, 3, run.part(0, 0)
        )
        column = np.nan_to_num(dict(found)[0][0])  # its mean, in waters where it has no point
        layer = other.standardised
        is_exact = (layer.error_variance == 0) & (layer.tracks is None)
        column[measured[is_exact]] = layer.values[is_exact]
        columns.append((column - column.mean()) / column.std())
    correlations = [_correlations(pair.model, 1)[0]["correlation"] for pair in pairs.values()]
    ridge = len(columns) / len(main.standardised) * np.eye(len(columns))
    weights = np.linalg.solve(np.corrcoef(columns) + ridge, correlations)
    name = " + ".join(each.sample.name for each in pairs)
    first = next(iter(pairs))
    blank: dict = dict.fromkeys(("censoring", "tracks", "rows"))
    sample = replace(first.sample, coordinates=places, values=weights @ columns, name=name, **blank)
    options = replace(first.options, transform="none", outliers="keep")
    return fit_alone(sample, options, replace(run, info=Run().info, warn=Run().warn), [])


def _gain(chain: Chain, alone: FittedModel, run: Run) -> float:
    """Return the share by which the RMSE falls, as each of the main values is left out in turn.

    A station's readings are left out together, since each would predict the next. The secondary
    values all stay, also one that was measured at the same place.
    """
    layer = alone.standardised
    is_exact = np.ones(len(layer), dtype=bool)
    is_exact[layer.row_of[layer.pseudo_observations.rows]] = False
    covariances = {each: SparsePart(each.covariance) for each in (chain.model, alone)}
    errors = []
    for patch in chain.patches:
        run.check()
        count = len(patch.rows) - patch.given
        found = []
        for model, rows in (
            (chain.model, patch.rows),
            (alone, patch.rows[patch.rows < len(layer)]),
        ):
            data = model.all_observations.take(rows)
            kriging = DenseKriging.of(covariances[model].whole(data), data.design, data.values)
            found.append(_errors_of_main(kriging, rows, layer)[-count:])
        errors.append(np.array(found)[:, is_exact[patch.rows[-count:]]])
    together, without = np.nansum(np.hstack(errors) ** 2, axis=1)
    return float(1 - np.sqrt(together / without)) if without else 0.0


def _errors_of_main(
    kriging: DenseKriging, rows: np.ndarray, main: StandardisedSample
) -> np.ndarray:
    """Return the error at each of the main variable's rows, when it is left out."""
    if main.stations is None:
        return kriging.each_left_out()[0]
    own = np.flatnonzero(rows < len(main))
    stations = main.stations[rows[own]]
    errors = np.full(len(rows), np.nan)
    for station in np.unique(stations):
        held = own[stations == station]
        errors[held] = kriging.left_out(held)[0]
    return errors


def _notes(
    other: FittedModel, chain: Chain | None, *, is_used: bool, is_merged: bool
) -> dict[str, Any]:
    """Describe a secondary variable for the summary, by a fit that it had a part in."""
    correlations = []
    if chain is not None:
        number = 1 + chain.model.secondary.index(other.standardised)
        correlations = _correlations(chain.model, number)
    return {
        "name": other.sample.name,
        "points": len(other.sample.values),
        "transform": kind_of(other.standardised.transform.unbounded),
        "is_used": is_used,
        "is_merged": is_used and is_merged,
        "correlations": correlations,
    }


def _correlations(model: FittedModel, number: int) -> list[dict[str, float]]:
    """Correlate two surfaces' differences: over the main points' spacing, and over half the layer.

    That is the cross-variogram over the root of the two variograms, all without their nuggets.
    """
    space = ground_of(model.standardised.space)
    points = np.unique(space.embed(model.standardised.locations.coordinates[:, :2]), axis=0)
    spacing = typical_spacing(space, points) if len(points) > 1 else model.covariance.taper_range
    lags = np.array([spacing, max(diameter(points) / 2, spacing)])
    surface = model.covariance.keeping(lambda each: each.family != NUGGET).without_local_fields()
    cross, first, second = (
        ModelVariogram(surface, model.observations, pair)
        .rise(lags, _AZIMUTHS[:, None])
        .mean(axis=0)
        for pair in ((0, number), (0, 0), (number, number))
    )
    found = cross / np.sqrt(first * second + 1e-300)
    return [{"distance": lag, "correlation": r} for lag, r in zip(lags.tolist(), found.tolist())]
