"""Whether the rows come in tracks whose offsets would stripe the map."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...covariance.prior import Prior
from ...data.standardised import StandardisedSample
from ...data.tracks import straight_runs
from ...messages import option, tr
from ...runtime.run import Run
from .ladder import variances_of
from .scales import PatchScales
from .variances import CompositeLikelihood

_FEWEST_TRACKS = 4
_EVIDENCE = 5.0  # standard errors
_AGREEMENT, _FEW_PATCHES = 2.0, 10  # the same, from the patches' scatter: one must not decide
_LEAST_SHARE = 0.25  # of the variance of a point's error, when it is left out


def suggest_tracks(
    sample: StandardisedSample,
    prior: Prior,
    composite: CompositeLikelihood,
    run: Run,
) -> None:
    """By a score test of offsets for the straight runs of rows.

    The composite holds all the locations. Its prior has no anisotropy yet, which would
    take the stripes for a grain of the surface.
    """
    if sample.tracks is not None:
        return
    runs = straight_runs(prior.space.embed(sample.sample.coordinates))
    if runs is None or runs.max() + 1 < _FEWEST_TRACKS:
        return
    track_of = np.empty(len(sample), dtype=int)
    track_of[sample.row_of] = runs
    tracks = [track_of[patch.rows] for patch in composite.patches]
    each = np.array(composite.each(prior, partial(_statistics, variances_of(prior)), tracks))
    excess, information, precision, freedom = each.sum(axis=0)
    variance = excess / max(information, 1e-300)
    is_clear = excess > _EVIDENCE * np.sqrt(2 * information)
    is_clear &= excess > _AGREEMENT * np.linalg.norm(each[:, 0]) or len(each) < _FEW_PATCHES
    if is_clear and variance * precision > _LEAST_SHARE * freedom:
        run.warn(
            tr("The rows come in about {count:,} lines, each of which runs high or low against its "
               "neighbours, so the map may show stripes. If they are survey lines or passes, set "
               "{option} to a field that names them.", count=int(runs.max()) + 1,
               option=option("track"))
        )  # fmt: skip


def _statistics(variances: np.ndarray, scales: PatchScales, tracks: np.ndarray) -> list[float]:
    """One patch's score and information for the offsets, its precision and its freedom."""
    members, freedom = (tracks == np.unique(tracks)[:, None]).astype(float), scales.patch.freedom
    found = scales.likelihood(variances)
    among = members @ found.precision @ members.T
    squares = np.sum((members @ found.weights) ** 2) * freedom / (found.misfit + 1)
    return [squares - np.trace(among), np.sum(among**2), found.precision.trace(), freedom]
