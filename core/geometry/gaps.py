"""How far the cells of a layer's default map lie from its points."""

from __future__ import annotations

import numpy as np

from .crs import Crs
from .extents import data_box
from .space import Space

_CELLS = 2000
_PLASTIC = 1.324717957244746  # steps of its inverse powers fill a square evenly, in no rows


def gap_distances(coordinates: np.ndarray, crs: Crs, space: Space) -> np.ndarray:
    """From evenly spread cells to the nearest of the points, in ascending order."""
    box, count = data_box(coordinates, crs), np.arange(_CELLS)
    cells = coordinates[count * len(coordinates) // _CELLS]  # for any axes beyond the map's two
    cells[:, :2] = box[:2] + (box[2:] - box[:2]) * (
        np.outer(count + 1, _PLASTIC ** -np.r_[1, 2]) % 1
    )
    return np.sort(space.neighbours(space.embed(coordinates)).nearest(space.embed(cells))[0])
