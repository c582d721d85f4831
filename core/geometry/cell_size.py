"""A cell size that shows what the points can tell, without a needlessly large raster."""

from __future__ import annotations

import math

import numpy as np

_LEAST_CELLS = 200  # along the longer side, so that a small layer still gives a smooth picture
_LEAST_IN_SLICES = 100  # the same with time or depth, where each cell is kriged many times
_MOST_CELLS = 1_000_000  # in all, or four a point if that is more
_ROUND_STEPS = (1, 2, 2.5, 5, 10)


def default_cell_size(
    coordinates: np.ndarray, box: np.ndarray, count: int | None = None, *, in_slices: bool = False
) -> float:
    """The step of gridded points, or else a round number near the points' spacing.

    The coordinates may be an even choice among `count` points.
    """
    count = count or len(coordinates)
    coordinates, (width, height) = coordinates[:, :2], box[2:] - box[:2]
    coarsest = max(width, height) / (_LEAST_IN_SLICES if in_slices else _LEAST_CELLS)
    finest = math.sqrt(width) * math.sqrt(height / max(_MOST_CELLS, 4 * count))
    step = _lattice_step(coordinates)
    if step is not None and finest <= step <= 4 * coarsest:
        return step
    wanted = min(_spacing(coordinates, count) or coarsest, coarsest)
    return max(round_size(wanted, up=False), round_size(finest, up=True))


def round_size(size: float, *, up: bool) -> float:
    """The nearest of 1, 2, 2.5 or 5 times a power of ten, above or below `size`."""
    power = math.floor(math.log10(size))
    sizes = [float(f"{step}e{power}") for step in _ROUND_STEPS]
    if up:
        return min(each for each in sizes if each >= size * (1 - 1e-9))
    return max(each for each in sizes if each <= size * (1 + 1e-9))


def _spacing(coordinates: np.ndarray, count: int) -> float:
    """The side of the area that each point has to itself, leaving out empty regions."""
    thinned = coordinates[:: max(1, len(coordinates) // 200_000)]
    low, sides = thinned.min(axis=0), np.ptp(thinned, axis=0)
    if not sides.all():
        return 0.0
    bins = max(1, math.isqrt(len(thinned) // 8))
    column, row = np.minimum((thinned - low) / sides * bins, bins - 1).astype(int).T
    occupied = len(np.unique(row * bins + column)) / bins**2
    return float(np.sqrt(sides).prod() * math.sqrt(occupied / count))


def _lattice_step(coordinates: np.ndarray) -> float | None:
    across = _axis_step(coordinates[:, 0])
    down = across and _axis_step(coordinates[:, 1])
    return across if across and down and math.isclose(across, down, rel_tol=1e-3) else None


def _axis_step(positions: np.ndarray) -> float | None:
    lines = np.unique(positions)
    if not 2 <= len(lines) <= len(positions) / 10:
        return None
    gaps = np.diff(lines)
    steps = np.round(gaps / np.median(gaps))
    step = (lines[-1] - lines[0]) / steps.sum()
    regular = steps.all() and np.abs(gaps / step - steps).max() < 0.05
    return float(f"{step:.10g}") if regular else None
