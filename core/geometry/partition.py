"""All space, cut into boxes that each hold about as many points."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from .boxes import Box, widest_axis

Lineage = tuple[Box, ...]  # the boxes from all space down to one


def divided(points: np.ndarray, parts: int) -> list[Lineage]:
    """For each of the parts, or of fewer if the points run out."""
    return list(_divide((Box.everywhere(points.shape[1]),), points, parts))


def homes(lineages: list[Lineage], points: np.ndarray, depth: int = 1) -> np.ndarray:
    """The number of the part that each point lies in."""
    found = np.zeros(len(points), dtype=int)
    if len(lineages) > 1 and len(points):
        lower = lineages[0][depth]
        count = sum(lineage[depth] is lower for lineage in lineages)
        below = (points < lower.high).all(axis=1)
        found[below] = homes(lineages[:count], points[below], depth + 1)
        found[~below] = count + homes(lineages[count:], points[~below], depth + 1)
    return found


def _divide(lineage: Lineage, points: np.ndarray, parts: int) -> Iterator[Lineage]:
    if parts == 1 or len(points) < 2:
        yield lineage
        return
    axis, first = widest_axis(points)[0], parts // 2
    position = float(np.quantile(points[:, axis], first / parts))
    below = points[:, axis] < position
    lower, upper = lineage[-1].split(axis, position)
    yield from _divide((*lineage, lower), points.compress(below, axis=0), first)
    yield from _divide((*lineage, upper), points.compress(~below, axis=0), parts - first)
