"""The empty ground between a layer's points."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from .boxes import Box, diameter
from .crs import Crs
from .extents import data_box
from .neighbours import Neighbours
from .space import Space

if TYPE_CHECKING:
    from .barriers.barriers import Waters

_CELLS = 2000
_PLASTIC = 1.324717957244746  # steps of its inverse powers fill a square evenly, in no rows


def gap_distances(
    coordinates: np.ndarray, crs: Crs, space: Space, waters: Waters | None = None
) -> np.ndarray:
    """Return the sorted distances from evenly spread cells of the default map to the points."""
    cells = space.embed(even_cells(coordinates, crs, waters=waters))
    return np.sort(space.neighbours(space.embed(coordinates)).nearest(cells)[0])


def even_cells(
    coordinates: np.ndarray, crs: Crs, shift: np.ndarray | float = 0.0, waters: Waters | None = None
) -> np.ndarray:
    """Return places all over the default map, as are any first few. `shift` is in sides."""
    box = data_box(coordinates, crs)
    count = np.arange(_CELLS)
    cells = coordinates[count * len(coordinates) // _CELLS]  # for any axes beyond the map's two
    shares = (np.outer(count + 1, _PLASTIC ** -np.r_[1, 2]) + shift) % 1
    cells[:, :2] = box[:2] + (box[2:] - box[:2]) * shares
    is_wet = np.zeros(0) if waters is None else waters.hold(cells, strictly=True)
    return cells[is_wet] if is_wet.any() else cells


def gaps_beside(
    space: Space, points: np.ndarray, index: Neighbours, least: float, inside: Box | None = None
) -> np.ndarray:
    """Return, for each point, roughly the radius of the widest empty disc that it borders.

    It is 0 where that is under `least`. The ground around the layer counts as empty. Given
    a box, only discs with their centres `inside` it count.
    """
    found = np.zeros(len(points))
    rim = np.arange(len(points))
    radius = least
    size = diameter(points)
    while len(rim) and 0 < radius < size:
        lattice = space.lattice(radius)
        centres = lattice.knots_reaching(lattice.occupied(points[rim])[0], 1.5)
        centres = centres[np.isinf(index.nearest(centres, within=radius)[0])]
        if inside is not None:
            centres = centres[inside.distance(centres) == 0]
        if not len(centres):
            break
        rim = rim[np.isfinite(space.neighbours(centres).nearest(points[rim], within=2 * radius)[0])]
        found[rim] = radius
        radius = 2 * radius
    return found
