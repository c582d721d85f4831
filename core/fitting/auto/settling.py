"""Local fields hold only near the data. Farther out, the layer's average takes over."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...covariance.local_field import LocalField
from ...covariance.prior import Prior

_UNTOUCHED = 2.5  # in nodes: a point's own splines reach no farther
_PROBES = 20_000


def settled(prior: Prior, points: np.ndarray, reach: float) -> Prior:
    """The same covariance at the points, with fields that fade to 0 between `reach` and twice that.

    The variances take the mean of their fields, so that they describe the layer as a whole.
    """
    probes = points[:: len(points) // _PROBES + 1]
    noise, local_nugget = _centred(prior.local_nugget, probes)
    signal, local_variance = _centred(prior.local_variance, probes)
    return replace(
        prior,
        nugget=noise * prior.nugget,
        terms=tuple(replace(term, variance=signal * term.variance) for term in prior.terms),
        levels=tuple(
            replace(level, variance=signal * level.variance) if level.local else level
            for level in prior.levels
        ),
        tracks=tuple(replace(v, variance=signal**v.local * v.variance) for v in prior.tracks),
        local_nugget=_faded(local_nugget, points, reach),
        local_variance=_faded(local_variance, points, reach),
        local_stretch=_faded(prior.local_stretch, points, reach),
    ).with_path_levels(replace(v, variance=signal**v.local * v.variance) for v in prior.path_levels)


def _centred(field: LocalField | None, points: np.ndarray) -> tuple[float, LocalField | None]:
    """The mean factor that a logarithmic field gives, and the field without it."""
    if field is None:
        return 1.0, None
    mean = float(np.mean(np.exp(field.at(points))))
    return mean, replace(field, coefficients=field.coefficients - np.log(mean))


def _faded(field: LocalField | None, points: np.ndarray, reach: float) -> LocalField | None:
    if field is None:
        return None
    from scipy import ndimage  # slow to import, and small layers have no fields

    start = max(reach / field.spacing, _UNTOUCHED)
    margin, axes = int(np.ceil(2 * start)), len(field.origin)
    coefficients = np.pad(field.coefficients, [(0, 0)] + [(margin, margin)] * axes, mode="edge")
    # The grid leaves out a few stray points, which count at its edge.
    nodes = np.rint(field.nodes_at(points)).astype(int)
    nodes = np.clip(nodes, 0, np.array(field.coefficients.shape[1:]) - 1) + margin
    is_empty = np.ones(coefficients.shape[1:], dtype=bool)
    is_empty[tuple(nodes.T)] = False
    kept = np.clip(2 - ndimage.distance_transform_edt(is_empty) / start, 0, 1)
    coefficients *= kept**2 * (3 - 2 * kept)
    return replace(field, origin=field.origin - margin * field.spacing, coefficients=coefficients)
