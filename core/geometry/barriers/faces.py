"""A grid of squares, which the shore and the walls cut into *faces*.

Each square has 8 × 8 pixels. Two pixels side by side are linked unless a barrier crosses between
their centres, and a face is a linked set of a square's pixels. So a wall of no width holds, and a
creek far narrower than a square stays open. Lengths are in pixels, with centres at whole numbers.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ...runtime.lazy import lazy
from ..lattice import address_keys
from ..neighbours import Neighbours
from .segments import SegmentIndex, counted, crossings

PIXELS = 8  # along a square's side
LAND = -1
ASHORE = 2.0  # in squares: a place this near the water counts as in it
_CRUMB = 1.0  # in squares
_CORNERS = np.array([[0, 0], [1, 0], [0, 1], [1, 1]])

_SLIVER = 0.5  # in blocks: a piece that is no wider may join a neighbour
_LARGER = 3.0  # how many times its area that neighbour must have


class Faces:
    """`squares` has the column and row of each face, and `areas` its share of that square.

    `east` and `north` say which face leads to which, in the next square. Faces that a path joins
    have the same number in `parts`.
    """

    def __init__(self, shore: np.ndarray, walls: np.ndarray, shape: tuple[int, int]) -> None:
        """`shape` counts columns and rows of squares. The shore's rings lie within their pixels."""
        self._shape = shape
        self._shore = shore
        self._segments = np.vstack([shore, walls])
        y, x = crossings(shore)
        self._banks = np.sort(self._pixel_keys(np.ceil(x).astype(np.int64), y))
        # The pixels whose link to the east, and whose link to the north, is cut.
        cuts = [self._cuts(axis) for axis in (0, 1)]
        beside = np.vstack(
            [cut + side for cut, far in zip(cuts, _CORNERS[1:]) for side in (0, far)]
        )
        self._cut_squares = np.unique(self._square_keys(beside // PIXELS))
        self._keys = np.union1d(self._cut_squares, self._wet_squares())
        self._cut_pixels = np.unique(self._pixel_keys(*beside.T))
        is_open = np.ones((2, len(self._keys), PIXELS, PIXELS), dtype=bool)
        for axis, cut in enumerate(cuts):
            is_open[(axis, self._slots(cut // PIXELS), *(cut % PIXELS).T)] = False
        self._adopt(
            self._labelled(np.searchsorted(self._keys, self._cut_squares), is_open), is_open
        )
        if (is_crumb := self._crumbs()).any():
            numbers = np.where(is_crumb, LAND, np.cumsum(~is_crumb) - 1)
            self._adopt(np.append(numbers, LAND).astype(np.int32)[self._labels], is_open)

    def __len__(self) -> int:
        return len(self.areas)

    @lazy
    def beside_barriers(self) -> np.ndarray:
        """The pixels that have a cut link."""
        return np.column_stack(np.divmod(self._cut_pixels, self._shape[0] * PIXELS)[::-1])

    def at(self, points: np.ndarray) -> np.ndarray:
        """Return the face that holds each point, or LAND."""
        pixels = np.rint(points.clip(-1, 2.0**40)).astype(np.int64)
        faces = self._of_pixels(pixels)
        rows = np.flatnonzero(_found(self._cut_pixels, self._pixel_keys(*pixels.T)) >= 0)
        if len(rows):  # a barrier may pass between such a point and its pixel's centre
            around = np.floor(points[rows]).astype(np.int64)[:, None] + _CORNERS
            costs = np.sum((around - points[rows, None]) ** 2, axis=2)
            costs += 4 * (self._index.crossed(points[rows], around) > 0)
            faces[rows] = self._of_pixels(around[np.arange(len(rows)), costs.argmin(axis=1)])
        return faces

    def is_afloat(self, points: np.ndarray) -> np.ndarray:
        """Flag the points inside the shore itself, however narrow the water is there."""
        pixels = np.rint(points.clip(-1, np.multiply(self._shape, PIXELS))).astype(np.int64)
        is_inside = ((pixels >= 0) & (pixels // PIXELS < self._shape)).all(axis=1)
        is_wet = is_inside & self._is_wet(*pixels.T)
        rows = np.flatnonzero(_found(self._cut_squares, self._square_keys(pixels // PIXELS)) >= 0)
        is_wet[rows] ^= self._shore_index.crossed(points[rows], pixels[rows, None])[:, 0] % 2 == 1
        return is_wet

    def nearest(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return the faces and the points, with any that is just ashore moved to a wet pixel."""
        faces = self.at(points)
        points = points.copy()
        ashore = np.flatnonzero(faces == LAND)
        if len(ashore):
            pixels, index = self._waterside
            distances, near = index.nearest(points[ashore], within=ASHORE * PIXELS)
            ashore = ashore[np.isfinite(distances)]
            near = near[np.isfinite(distances)]
            faces[ashore] = self._of_pixels(pixels[near])
            points[ashore] = pixels[near]
        return faces, points

    @lazy
    def _waterside(self) -> tuple[np.ndarray, Neighbours]:
        pixels = self.beside_barriers[self._of_pixels(self.beside_barriers) != LAND]
        return pixels, Neighbours(pixels)

    @lazy
    def _index(self) -> SegmentIndex:
        return SegmentIndex(self._segments, np.sqrt(2))

    @lazy
    def _shore_index(self) -> SegmentIndex:
        return SegmentIndex(self._shore, 1.0)

    @lazy
    def _places(self) -> np.ndarray:
        return np.column_stack(np.divmod(self._keys, self._shape[0])[::-1])

    def _adopt(self, labels: np.ndarray, is_open: np.ndarray) -> None:
        self._labels = labels
        wet = labels != LAND
        self.areas = np.bincount(labels[wet]) / PIXELS**2
        self.squares = np.empty((len(self.areas), 2), dtype=np.int64)
        self.squares[labels[wet]] = np.repeat(self._places, wet.sum(axis=(1, 2)), axis=0)
        self.east, self.north = (self._leading(axis, is_open[axis]) for axis in (0, 1))
        self.parts = connected_components(self.east + self.north, directed=False)[1]

    def _crumbs(self) -> np.ndarray:
        """Find the faces of tiny parts beside a larger one: inlets too narrow for the pixels.

        They count as land, so that a place in them goes with the water nearby.
        """
        is_tiny = np.bincount(self.parts, self.areas) < _CRUMB
        pixels = self.beside_barriers[self._of_pixels(self.beside_barriers) != LAND]
        parts = self.parts[self._of_pixels(pixels)]
        if is_tiny.any() and not is_tiny.all():
            own = pixels[is_tiny[parts]]
            larger = Neighbours(pixels[~is_tiny[parts]])
            is_far = np.isinf(larger.nearest(own, within=ASHORE * PIXELS - 1)[0])
            is_tiny[parts[is_tiny[parts]][is_far]] = False
            return is_tiny[self.parts]
        return np.zeros(len(self), dtype=bool)

    def _is_wet(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        return np.searchsorted(self._banks, self._pixel_keys(x, y), "right") % 2 == 1

    def _cuts(self, axis: int) -> np.ndarray:
        across, along = crossings(self._segments[:, [1, 0, 3, 2]] if axis else self._segments)
        pixels = np.column_stack([np.ceil(along).astype(np.int64) - 1, across])
        return pixels[:, ::-1] if axis else pixels

    def _wet_squares(self) -> np.ndarray:
        """Return the squares whose first pixel is wet. A wet stretch lies between two banks."""
        width = self._shape[0] * PIXELS
        banks = self._banks[self._banks // width % PIXELS == 0]
        firsts = banks // width // PIXELS * self._shape[0] + -(-(banks % width) // PIXELS)
        stretches, steps = counted(firsts[1::2] - firsts[::2])
        return firsts[::2][stretches] + steps

    def _labelled(self, cut: np.ndarray, is_open: np.ndarray) -> np.ndarray:
        """Return the face of every pixel, shape (squares, x, y), given which squares are cut."""
        x, y = PIXELS * self._places[cut].T[..., None, None] + np.indices((PIXELS, PIXELS))[:, None]
        wet = self._is_wet(x, y)
        numbers = np.arange(wet.size).reshape(wet.shape)
        east = numbers[:, :-1][is_open[0, cut, :-1] & wet[:, :-1] & wet[:, 1:]]
        north = numbers[:, :, :-1][is_open[1, cut, :, :-1] & wet[:, :, :-1] & wet[:, :, 1:]]
        links = _linking(np.append(east, north), np.append(east + PIXELS, north + 1), wet.size)
        pieces = connected_components(links, directed=False)[1].reshape(wet.shape)
        whole = np.delete(np.arange(len(self._keys)), cut)
        labels = np.empty((len(self._keys), PIXELS, PIXELS), dtype=np.int32)
        labels[whole] = np.arange(len(whole))[:, None, None]
        pieces[wet], pieces[~wet] = (
            len(whole) + np.unique(pieces[wet], return_inverse=True)[1],
            LAND,
        )
        labels[cut] = pieces
        return labels

    def _leading(self, axis: int, is_open: np.ndarray) -> sparse.csr_matrix:
        beyond = self._slots(self._places + _CORNERS[1 + axis])
        here, there = (self._labels.take(side, axis=1 + axis) for side in (-1, 0))
        there = np.where(beyond[:, None] < 0, LAND, there[beyond])
        linked = is_open.take(-1, axis=1 + axis) & (here != LAND) & (there != LAND)
        return _linking(here[linked], there[linked], len(self))

    def _of_pixels(self, pixels: np.ndarray) -> np.ndarray:
        slots = self._slots(pixels // PIXELS)
        return np.where(slots < 0, LAND, self._labels[(slots, *(pixels % PIXELS).T)])

    def _slots(self, squares: np.ndarray) -> np.ndarray:
        """Return the squares' rows of `_labels`, or -1."""
        is_inside = ((squares >= 0) & (squares < self._shape)).all(axis=1)
        return np.where(is_inside, _found(self._keys, self._square_keys(squares)), -1)

    def _square_keys(self, squares: np.ndarray) -> np.ndarray:
        return squares[:, 1] * self._shape[0] + squares[:, 0]

    def _pixel_keys(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        return y * (self._shape[0] * PIXELS) + x


def _found(keys: np.ndarray, sought: np.ndarray) -> np.ndarray:
    """Return the place of each among the sorted keys, or -1."""
    places = np.searchsorted(keys, sought).clip(max=len(keys) - 1)
    return np.where(keys[places] == sought, places, -1)


def _linking(first: np.ndarray, second: np.ndarray, size: int) -> sparse.csr_matrix:
    return sparse.csr_matrix((np.ones(len(first), dtype=bool), (first, second)), (size, size))


class Knots(NamedTuple):
    """Where path bumps stand: about one in each connected piece of a block. Lengths in squares."""

    centres: np.ndarray
    sources: np.ndarray  # the face nearest to each centre
    weights: np.ndarray


def knots_of(faces: Faces, block: int) -> Knots:
    """Return a knot for each connected piece of a block. A small pond has one, wherever it lies."""
    sides = (faces.east + faces.north).tocoo()
    blocks = address_keys(faces.squares // block)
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
    """Drop the slivers that a ragged shore cuts off each block, which would only add cost."""
    areas = np.bincount(pieces, faces.areas)
    is_narrow = _widths(faces, pieces) <= _SLIVER * block
    own = pieces[np.append(sides.row, sides.col)]
    other = pieces[np.append(sides.col, sides.row)]
    joins = is_narrow[own] & ~is_narrow[other] & (areas[other] >= _LARGER * areas[own])
    order = np.lexsort((-areas[other[joins]], own[joins]))
    slivers, first = np.unique(own[joins][order], return_index=True)
    owners = np.arange(len(areas))
    owners[slivers] = other[joins][order][first]
    return np.unique(owners, return_inverse=True)[1][pieces]


def _widths(faces: Faces, groups: np.ndarray) -> np.ndarray:
    """Return the longer side of the box around each group of faces."""
    order = np.argsort(groups, kind="stable")
    squares = faces.squares[order]
    starts = np.flatnonzero(np.diff(groups[order], prepend=-1))
    sides = np.maximum.reduceat(squares, starts) - np.minimum.reduceat(squares, starts)
    return sides.max(axis=1) + 1
