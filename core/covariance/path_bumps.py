"""Bumps whose radius is measured along paths, with a value at each face of the barriers' grid.

The length of a path is the straight line plus the *detour*: the graph's distance, less what that
would be without barriers. The graph's own error then cancels. As a rule only the bumps that meet
a detour are kept, since the ordinary levels have the others. Lengths are in squares of the grid.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import sparse

from ..geometry.barriers.barriers import Barriers
from ..geometry.barriers.faces import ASHORE, LAND, PIXELS, Faces, Knots, knots_of
from ..geometry.barriers.routes import Interpolation, Routes, open_lengths
from ..geometry.lattice import address_keys
from ..geometry.neighbours import Neighbours
from ..geometry.space import Space
from ..runtime.executor import threaded
from ..runtime.run import Run
from .levels import bumps_of

_LEAST_DETOUR = 0.05  # in radii
_BLUR, _WIDEST_BLUR = 0.08, 10.0  # standard deviations, in radii and in squares
_LEAST_VALUE = 1e-5
_SLACK = 3.0  # between a knot and the face where its paths start
_TILE_KNOTS, _TILE_SQUARES = 4, 24  # along the side of a tile, whose paths are found together
_FADING = 0.1  # of open ground's width: the rim where the bumps fade out
_SPLINE_REACH = 2.2


class PathBumps:
    """`values` has a row for each face and a column for each bump, level by level.

    At every face the squares of a level's bumps add up to 1, with those that were not kept.
    """

    def __init__(
        self,
        barriers: Barriers,
        blocks: tuple[int, ...],
        radius: float,
        is_complete: bool,
        run: Run,
    ) -> None:
        """A level has a knot for each block of so many squares a side. `radius` is in blocks."""
        self._barriers = barriers
        faces = barriers.faces
        self._interpolation = Interpolation(faces)
        builder = _Builder(faces, barriers.plane, is_complete, run)
        centres, values = zip(*(builder.level(block, radius * block) for block in blocks))
        self.levels = np.repeat(np.arange(len(blocks)), list(map(len, centres)))
        self.centres = barriers.from_squares(np.vstack(centres))
        reaches = np.array([_reach(radius * block) for block in blocks]) + _SPLINE_REACH + ASHORE
        self.supports = barriers.spacing * reaches[self.levels]
        self.values = sparse.hstack(values, format="csr")
        if not len(barriers.shore):
            self.values.data *= np.repeat(_fade(faces.squares), np.diff(self.values.indptr))
        self._is_reached = self.faces_near(np.ones(len(self.levels), dtype=bool))

    def faces_near(self, is_chosen: np.ndarray) -> np.ndarray:
        """Flag each face where a chosen bump may be above 0, and never LAND, which comes last."""
        has_any = self.values @ is_chosen.astype(np.float32) > 0
        return np.append(self._interpolation.around @ has_any, False)

    def faces_at(self, points: np.ndarray) -> np.ndarray:
        """Return each point's face, or LAND."""
        return self._barriers.locate(points)[0]

    def reaching(self, faces: np.ndarray, groups: np.ndarray, count: int) -> sparse.coo_matrix:
        """Find the bumps that may be above 0 in some faces, with a row for each group of those."""
        is_wet = faces != LAND
        entries = np.ones(np.count_nonzero(is_wet), np.float32), (groups[is_wet], faces[is_wet])
        held = sparse.csr_matrix(entries, (count, self.values.shape[0]))
        reached = (held @ self._interpolation.around.T).astype(np.float32) @ self.values
        return reached.sorted_indices().tocoo()

    def at(self, points: np.ndarray, in_faces: np.ndarray | None = None) -> sparse.coo_matrix:
        """Return shape (points, bumps). Only the points in the flagged faces are looked at."""
        rows, weights, values = self._factors(points, in_faces)
        found = (weights @ values).tocoo()
        shape = (len(points), len(self.levels))
        return sparse.coo_matrix((found.data, (rows[found.row], found.col)), shape)

    def densely_at(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return the sorted bumps that reach any of a few points, and a row of values for each."""
        rows, weights, values = self._factors(points, None)
        bumps, columns = _distinct(values.indices, len(self.levels))
        values = sparse.csr_matrix(
            (values.data, columns, values.indptr), (values.shape[0], len(bumps))
        )
        found = np.zeros((len(bumps), len(points)))
        found[:, rows] = (weights @ values.toarray()).T
        return bumps, found

    def _factors(
        self, points: np.ndarray, in_faces: np.ndarray | None
    ) -> tuple[np.ndarray, sparse.csr_matrix, sparse.csr_matrix]:
        """Return the points in flagged faces, their weights on some faces, and the values there."""
        faces, places = self._barriers.locate(points)
        rows = np.flatnonzero((self._is_reached if in_faces is None else in_faces)[faces])
        weights = self._interpolation.weights(faces[rows], places[rows])
        used, columns = np.unique(weights.indices, return_inverse=True)
        weights = sparse.csr_matrix((weights.data, columns, weights.indptr), (len(rows), len(used)))
        return rows, weights, self.values[used].astype(float)


class _Builder:
    def __init__(self, faces: Faces, plane: Space, is_complete: bool, run: Run) -> None:
        self._is_complete = is_complete
        self._faces = faces
        self._plane = plane
        self._routes = Routes(faces)
        self._run = run
        self._by_column = np.argsort(faces.squares[:, 0], kind="stable")
        self._columns = faces.squares[self._by_column, 0]
        beside = faces.beside_barriers // PIXELS
        self._cut = Neighbours(beside[np.unique(address_keys(beside), return_index=True)[1]])

    def level(self, block: int, radius: float) -> tuple[np.ndarray, sparse.csr_matrix]:
        """Return the centres of the bumps that are kept, and their values."""
        knots = knots_of(self._faces, block)
        clearance = self._cut.nearest(knots.centres, within=2 * (radius + _SLACK))[0]
        is_alone, found = self._alone(knots)
        squares = np.bincount(found[0][1], minlength=len(self._faces)).astype(float)

        def of_tile(members: np.ndarray) -> tuple[np.ndarray, np.ndarray, tuple[np.ndarray, ...]]:
            own = Knots(*(part[members] for part in knots))
            faces, values, is_bent = self._bumps(own, radius, clearance[members].min())
            rows, columns = np.nonzero((values > _LEAST_VALUE) & (is_bent | self._is_complete))
            entries = members[columns], faces[rows], values[rows, columns].astype(np.float32)
            return faces, np.einsum("ij,ij->i", values, values), entries

        tiles = _tiles(
            knots.centres, (np.isfinite(clearance) | self._is_complete) & ~is_alone, block
        )
        for faces, own_squares, entries in threaded(of_tile, tiles, self._run):
            squares[faces] += own_squares
            found.append(entries)
        knot, face, value = map(np.concatenate, zip(*found))
        chosen, column = np.unique(knot, return_inverse=True)
        value /= np.sqrt(squares[face])
        shape = len(squares), len(chosen)
        return knots.centres[chosen], sparse.csr_matrix((value, (face, column)), shape)

    def _alone(self, knots: Knots) -> tuple[np.ndarray, list[tuple[np.ndarray, ...]]]:
        """Flag the knots that have a pond to themselves, and return their bumps, which are 1."""
        parts = self._faces.parts
        counts = np.bincount(parts[knots.sources])
        knot_of = np.empty(parts.max() + 1, np.intp)
        knot_of[parts[knots.sources]] = np.arange(len(knots.sources))
        has_one = (counts == 1) & (len(counts) > 1)
        faces = np.flatnonzero(has_one[parts])
        entries = knot_of[parts[faces]], faces, np.ones(len(faces), np.float32)
        return has_one[parts[knots.sources]], [entries]

    def _bumps(
        self, knots: Knots, radius: float, clearance: float
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Return the faces nearby, each knot's bump there, and which knots meet a detour."""
        reach = _reach(radius) + _SLACK
        squares = self._faces.squares
        among = self._in_box(knots.centres.min(axis=0) - reach, knots.centres.max(axis=0) + reach)
        paths = np.sqrt(self._plane.squared_distances(squares[among], knots.centres))
        is_reached = paths < _reach(radius)
        is_bent = np.zeros(len(knots.sources), bool)
        if clearance < radius + _SLACK:
            rows, columns = np.nonzero(paths < radius)
            lengths = self._routes.lengths(among, knots.sources, radius + _SLACK)[columns, rows]
            detours = lengths - open_lengths(squares[among[rows]] - squares[knots.sources][columns])
            paths[rows, columns] += np.clip(detours, 0, radius)
            is_bent[columns[detours > _LEAST_DETOUR * radius]] = True
        values = knots.weights * bumps_of(1 - (paths / radius) ** 2)
        if is_bent.any():
            blurred = self._routes.blurred(among, values[:, is_bent], _blur(radius))
            values[:, is_bent] = blurred * is_reached[:, is_bent]
        return among, values, is_bent

    def _in_box(self, low: np.ndarray, high: np.ndarray) -> np.ndarray:
        band = self._by_column[slice(*np.searchsorted(self._columns, [low[0], high[0]]))]
        rows = self._faces.squares[band, 1]
        return np.sort(band[(rows >= low[1]) & (rows <= high[1])])


def _distinct(numbers: np.ndarray, count: int) -> tuple[np.ndarray, np.ndarray]:
    """Return what `np.unique` does with its inverse, but without a sort."""
    is_there = np.bincount(numbers, minlength=count) > 0
    return np.flatnonzero(is_there), (np.cumsum(is_there) - 1)[numbers]


def _blur(radius: float) -> float:
    """Return the SD of the blur that hides the graph's creases, which would show as rays."""
    return min(_BLUR * radius, _WIDEST_BLUR)


def _reach(radius: float) -> float:
    return radius + 2.5 * _blur(radius)


def _tiles(centres: np.ndarray, is_needed: np.ndarray, block: int) -> Iterator[np.ndarray]:
    """Yield compact groups of knots. Many ponds may share a block, so a tile can have several."""
    needed = np.flatnonzero(is_needed)
    side = max(_TILE_KNOTS * block, _TILE_SQUARES)
    tiles = address_keys((centres[needed] // side).astype(np.int64))
    order = np.argsort(tiles, kind="stable")
    most = 2 * (side // block) ** 2
    for members in np.split(needed[order], np.flatnonzero(np.diff(tiles[order])) + 1):
        yield from np.array_split(members, -(-len(members) // most)) if len(members) else ()


def _fade(squares: np.ndarray) -> np.ndarray:
    """Return factors that fall to 0 at the grid's rim, beyond which open ground goes on."""
    last = squares.max(axis=0)
    inward = np.min(np.minimum(squares, last - squares), axis=1)
    share = np.clip((inward - 1) / (_FADING * last.min()), 0, 1)
    return share**2 * (3 - 2 * share)
