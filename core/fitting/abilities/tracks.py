"""Tracks: the errors that their measurements share, and tests for stripes and wild stretches."""

from __future__ import annotations

import numpy as np

from ...covariance.components import Component, Loading
from ...covariance.model import TERMS, CovarianceModel
from ...covariance.sparse_part import SparsePart
from ...covariance.tracks import TrackEffect
from ...data.observations import Observations
from ...data.tracks import straight_runs
from ...geometry.boxes import compact_groups
from ...messages import option, tr
from ...runtime.executor import threaded
from ...runtime.products import gram
from ...runtime.run import Run
from ...solver.dense_kriging import DenseKriging
from .. import constants
from ..auto.data import FitData
from ..auto.hyperprior import Known
from ..auto.likelihood import Likelihood, PatchLikelihood, Query
from ..auto.search import Estimate, maximise

OFFSETS = "offsets"
DRIFTS = "drifts"

_MEDIAN_SCORE = 0.675  # of a standard normal number, without its sign


def with_tracks(model: CovarianceModel, data: FitData) -> CovarianceModel:
    """Append drifts, from a neighbourhood's width to half a typical track, and then the offset."""
    if (tracks := data.places.tracks) is None:
        return model
    numbers = np.unique(tracks[:, 0], return_inverse=True)[1].ravel()
    halves = np.zeros(numbers.max() + 1)
    np.maximum.at(halves, numbers, abs(tracks[:, 1]))
    shortest = constants.SHORTEST_DRIFT * data.taper_range
    longest = max(float(np.median(halves[numbers])), shortest)
    count = min(int(np.ceil(np.log(longest / shortest) / np.log(4))) + 1, constants.MOST_DRIFTS)
    variance = model.variance_of(TERMS) / 6
    # A drift is largely an error of position times the slope, so it is larger on rough ground.
    drifts = [
        Component(DRIFTS, TrackEffect(spacing), variance, loading=Loading("variance"))
        for spacing in np.geomspace(shortest, longest, count).tolist()
    ]
    offsets = Component(OFFSETS, TrackEffect(np.inf), variance)
    return model.with_components([*model.components, *drifts, offsets])


def suggest_tracks(model: CovarianceModel, likelihood: Likelihood, data: FitData, run: Run) -> None:
    """Warn if straight runs of rows have offsets that would stripe the map, by a score test.

    The model has no anisotropy yet, which would take the stripes for a pattern of the surface.
    """
    sample = data.sample
    if sample.tracks is not None or len(data.rows) < len(sample) or model.space.is_solid:
        return
    runs = straight_runs(model.space.embed(sample.sample.coordinates))
    if runs is None or runs.max() + 1 < constants.FEWEST_STRIPES:
        return
    run_of = np.empty(len(sample), dtype=int)
    run_of[sample.row_of] = runs
    tracks = [run_of[patch.rows] for patch in likelihood.patches]
    each = np.array(likelihood.each(_offset_scores, Query(model), tracks))
    excess, information, precision, count = each.sum(axis=0)
    is_clear = excess > constants.STRIPE_SCORE * np.sqrt(2 * information)
    if len(each) >= constants.PATCHES_TO_AGREE:  # one of them must not decide
        is_clear &= excess > 2 * np.linalg.norm(each[:, 0])
    if is_clear and excess * precision > constants.STRIPE_SHARE * count * information:
        run.warn(
            tr("The rows come in about {count:,} lines, each of which runs high or low against its "
               "neighbours, so the map may show stripes. If they are survey lines or passes, set "
               "{option} to a field that names them.", count=int(runs.max()) + 1,
               option=option("track"))
        )  # fmt: skip


def _offset_scores(patch: PatchLikelihood, query: Query, tracks: np.ndarray) -> list[float]:
    """Return a patch's score and information for the offsets, its precision and its contrasts."""
    whole, first = patch.krigings(query)
    members = (tracks == np.unique(tracks)[:, None]).astype(float)
    given = members[:, : len(first.white)]
    among = gram(whole.whiten(members)) - gram(first.whiten(given))
    count = whole.degrees_of_freedom - first.degrees_of_freedom
    misfit = whole.white @ whole.white - first.white @ first.white
    squares = np.sum((members @ whole.weights - given @ first.weights) ** 2) * count / (misfit + 1)
    return [
        squares - np.trace(among),
        np.sum(among**2),
        whole.precision_beyond(first).trace(),
        count,
    ]


def without_wild_patches(found: Estimate, likelihood: Likelihood, known: Known) -> Estimate:
    """Fit again without the few patches where a track is far off.

    Those must not set the variance of all the other tracks. The map still uses them: wherever one
    meets others, the data outweigh the expectation that its offset is small.
    """
    # The shortest drift does not count: it is large wherever the ground is rough.
    effects = [n for n, c in enumerate(found.model.components) if c.family in (DRIFTS, OFFSETS)][1:]
    if not effects:
        return found
    numbers = np.asarray(likelihood.data.tracks)[:, 0]
    tracks = [len(np.unique(numbers[patch.rows])) for patch in likelihood.patches]
    is_counted = likelihood.is_counted
    while (room := int(constants.MOST_WILD * len(tracks)) - np.count_nonzero(~is_counted)) > 0:
        # The gradient in a log variance is half of the squares less their degrees of freedom.
        each = likelihood.each(PatchLikelihood.evaluate, Query(found.model, effects))
        excesses = (2 * np.sum([one.gradient for one in each], axis=1) - tracks) * is_counted
        wild = np.argsort(-excesses[:-1])[:room]  # the last patch holds the longest scales
        if not len(wild := wild[excesses[wild] > constants.WILD_SQUARES]):
            break
        is_counted[wild] = False
        found = maximise(found.model, likelihood, known)
    return found


def wild_stretches(data: Observations, model: CovarianceModel, run: Run) -> np.ndarray:
    """Flag the stretches of a track that other tracks contradict, though its own points agree.

    In each patch, the worst track is tested for an offset of its own. A stretch seldom ends with
    its patch, so the track is suspect as far again to either side.
    """
    covariance = SparsePart(model)
    numbers, along = np.asarray(data.tracks).T

    def tests(rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return the worst track's rows, and each track's score."""
        members = numbers[rows] == np.unique(numbers[rows])[:, None]
        if len(members) < 3:  # between two, either may be the wrong one
            return rows[:0], np.empty(0)
        patch = data.take(rows)
        found = DenseKriging.of(covariance.whole(patch), patch.design, patch.values)
        white = found.whiten(members.astype(float))
        squares = (white @ found.white) ** 2 / np.maximum(np.sum(white**2, axis=1), 1e-9)
        # Rough ground raises all of a patch's squares, and that is no fault of its tracks.
        roughness = (found.white @ found.white - squares.max()) / max(found.degrees_of_freedom, 1)
        return rows[members[squares.argmax()]], np.sqrt(squares / max(roughness, 1))

    found = list(threaded(tests, compact_groups(data.points, constants.PATCH_POINTS), run))
    every = np.concatenate([scores for _, scores in found])
    # A stretch can hide behind the variance that it gives the pilot's tracks, but all the other
    # scores then shrink.
    usual = np.clip(np.median(every) / _MEDIAN_SCORE, 0.5, 1) if len(every) else 1
    is_wild = np.zeros(len(data), dtype=bool)
    for rows, scores in found:
        if scores.max(initial=0) > constants.WILD_SCORE * usual:
            low, middle, high = np.quantile(along[rows], [0.1, 0.5, 0.9])
            is_wild |= (abs(along - middle) <= 2 * (high - low)) & (numbers == numbers[rows[0]])
    return is_wild
