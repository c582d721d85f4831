"""The candidates of step 2: compact kernels of several ranges and four orientations."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ...covariance.functions import BasisFunctions
from ...errors import InputError
from ...geometry.boxes import diameter
from ...geometry.space import Space
from ...messages import grouped, option, tr
from ...options.table import FitOptions

_ANGLES = np.radians([0, 45, 90, 135])
_KERNELS = ("cubic", "spherical")
_RANGE_RATIO = 2.5  # the paper's 0.5 and 0.2
_KNOTS_PER_RANGE = 4.0
_BISQUARE_KNOTS_PER_RANGE = 1.5  # as in fixed rank kriging
_CANDIDATES = 4000  # by default
_BISQUARES = 2000  # by default
# Each function costs a row of a dense square matrix.
_MOST_CANDIDATES = 8000
_MOST_BISQUARES = 5000
_POINTS_PER_BISQUARE = 4
_SHORTEST_RANGE = 2.0  # in taper ranges, to keep the scales apart
_PROBES = 30_000
_REFINEMENT = 1.1


@dataclass(frozen=True)
class Shape:
    """Functions that differ only in their knot and, if elongated, their orientation."""

    kernel: str
    major: float
    minor: float
    spacing: float  # of the knots


def dictionary_for(
    space: Space, points: np.ndarray, options: FitOptions, taper_range: float
) -> BasisFunctions:
    """Return the candidate basis functions, from the user's kernels and ranges if given.

    By default the dictionary is as fine as the layer and the cost allow.
    """
    kernels = options.basis_kernels or _KERNELS
    size = diameter(points)
    if options.basis_ranges:
        shapes = crossed(kernels, options.basis_ranges)
        return _within(_MOST_CANDIDATES, space, points, shapes)

    def shapes_from(finest: float) -> list[Shape]:
        return crossed(kernels, _ladder(finest, _RANGE_RATIO, size / 2))

    budget = min(_CANDIDATES, 2 * len(points))
    shapes = finest_shapes(space, points, shapes_from, budget, _SHORTEST_RANGE * taper_range)
    return functions_of(space, points, shapes)


def bisquare_basis(space: Space, points: np.ndarray, options: FitOptions) -> BasisFunctions:
    """Return the basis of fixed rank kriging: round bisquare functions at several resolutions."""

    def shapes_of(ranges: Sequence[float]) -> list[Shape]:
        return [Shape("bisquare", r, r, r / _BISQUARE_KNOTS_PER_RANGE) for r in sorted(set(ranges))]

    if options.basis_ranges:
        return _within(_MOST_BISQUARES, space, points, shapes_of(options.basis_ranges))
    size = diameter(points)
    budget = min(_BISQUARES, len(points) // _POINTS_PER_BISQUARE)
    shapes = finest_shapes(space, points, lambda r: shapes_of(_ladder(r, 2, size / 2)), budget, 0)
    return functions_of(space, points, shapes)


def crossed(kernels: Sequence[str], ranges: Sequence[float]) -> list[Shape]:
    """Return a shape for each combination of kernel and ranges.

    Each range makes round functions and, with the next shorter range, elongated ones.
    """
    ranges = sorted(set(ranges))
    pairs = [(major, major) for major in ranges]
    pairs += list(zip(ranges[1:], ranges)) or [(ranges[0], ranges[0] / _RANGE_RATIO)]
    return [
        Shape(kernel, major, minor, major / _KNOTS_PER_RANGE)
        for kernel in dict.fromkeys(kernels)
        for major, minor in pairs
    ]


def finest_shapes(
    space: Space,
    points: np.ndarray,
    shapes_from: Callable[[float], list[Shape]],
    budget: int,
    shortest: float,
) -> list[Shape]:
    """Return `shapes_from(range)` for about the shortest range within `budget` functions."""
    probes = points[:: -(-len(points) // _PROBES)]
    size = diameter(points) or 1.0
    # The odd factor keeps the points of a regular grid off the borders between knots.
    high, low = 2.0137 * size, max(shortest, 1e-4 * size)
    while high > _REFINEMENT * low:
        middle = float(np.sqrt(high * low))
        fits = _count(space, probes, shapes_from(middle)) <= budget
        high, low = (middle, low) if fits else (high, middle)
    return shapes_from(high)


def functions_of(space: Space, points: np.ndarray, shapes: list[Shape]) -> BasisFunctions:
    """Return basis functions of these shapes, centred on the knots of their lattices.

    Knots stand only beside data: a function known by its tail alone would swing wildly.
    """
    lattices = {shape.spacing: space.lattice(shape.spacing) for shape in shapes}
    knots = {spacing: each.knots(each.occupied(points)[0]) for spacing, each in lattices.items()}
    parts = []
    for shape in shapes:
        centres = knots[shape.spacing].astype(float)
        east, north = space.frame(centres)
        kernels = np.full(len(centres), shape.kernel)
        major, minor = (np.full(len(centres), float(r)) for r in (shape.major, shape.minor))
        for angle in _angles(shape):
            axes = np.cos(angle) * east + np.sin(angle) * north
            parts.append(BasisFunctions(kernels, centres, axes, major, minor))
    return BasisFunctions.join(parts)


def _angles(shape: Shape) -> np.ndarray:
    return _ANGLES if shape.minor < shape.major else _ANGLES[:1]


def _ladder(finest: float, ratio: float, longest: float) -> list[float]:
    count = max(round(np.log(max(longest / finest, 1)) / np.log(ratio)), 1) + 1
    return [finest * ratio**step for step in range(count)]


def _count(space: Space, points: np.ndarray, shapes: list[Shape]) -> int:
    spacings = {shape.spacing for shape in shapes}
    knots = {spacing: len(space.lattice(spacing).occupied(points)[0]) for spacing in spacings}
    return sum(knots[shape.spacing] * len(_angles(shape)) for shape in shapes)


def _within(most: int, space: Space, points: np.ndarray, shapes: list[Shape]) -> BasisFunctions:
    count = _count(space, points, shapes)
    if count > most:
        raise InputError(
            tr(
                "These ranges make {count} basis functions, and the most is {most}. Lengthen the "
                "shortest of {option}, or leave it out.",
                count=grouped(count),
                most=grouped(most),
                option=option("basis_ranges"),
            )
        )
    return functions_of(space, points, shapes)
