"""Where the bumps that follow paths stand. Lengths are in squares of the barriers' grid."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ..lattice import address_keys
from .faces import Faces

_SLIVER = 0.5  # in blocks: a piece that is no wider may join a neighbour
_LARGER = 3.0  # how many times its area that neighbour must have


class Knots(NamedTuple):
    """About one for each piece of a block of squares that is connected within the block."""

    centres: np.ndarray
    sources: np.ndarray  # the face nearest to each centre
    weights: np.ndarray


def knots_of(faces: Faces, block: int) -> Knots:
    """A pond no wider than a block has one, wherever the blocks' sides fall."""
    sides, blocks = (faces.east + faces.north).tocoo(), address_keys(faces.squares // block)
    is_pond = (_widths(faces, faces.parts) <= block)[faces.parts]
    inside = (blocks[sides.row] == blocks[sides.col]) | is_pond[sides.row]
    links = sparse.coo_matrix((inside[inside], (sides.row[inside], sides.col[inside])), sides.shape)
    owners = _without_slivers(faces, connected_components(links, directed=False)[1], sides, block)
    areas = np.bincount(owners, faces.areas)
    sums = [np.bincount(owners, faces.areas * axis) for axis in faces.squares.T]
    centres = np.column_stack(sums) / areas[:, None]
    order = np.lexsort((np.sum((faces.squares - centres[owners]) ** 2, axis=1).round(6), owners))
    sources = order[np.unique(owners[order], return_index=True)[1]]
    return Knots(centres, sources, np.sqrt(areas) / block)


def _without_slivers(
    faces: Faces, pieces: np.ndarray, sides: sparse.coo_matrix, block: int
) -> np.ndarray:
    """A ragged shore cuts many off each block. As knots they would cost much and add nothing."""
    areas, is_narrow = np.bincount(pieces, faces.areas), _widths(faces, pieces) <= _SLIVER * block
    own, other = pieces[np.append(sides.row, sides.col)], pieces[np.append(sides.col, sides.row)]
    joins = is_narrow[own] & ~is_narrow[other] & (areas[other] >= _LARGER * areas[own])
    order = np.lexsort((-areas[other[joins]], own[joins]))
    slivers, first = np.unique(own[joins][order], return_index=True)
    owners = np.arange(len(areas))
    owners[slivers] = other[joins][order][first]
    return np.unique(owners, return_inverse=True)[1][pieces]


def _widths(faces: Faces, groups: np.ndarray) -> np.ndarray:
    """The longer side of the box around each group of faces."""
    order = np.argsort(groups, kind="stable")
    squares, starts = faces.squares[order], np.flatnonzero(np.diff(groups[order], prepend=-1))
    sides = np.maximum.reduceat(squares, starts) - np.minimum.reduceat(squares, starts)
    return sides.max(axis=1) + 1
