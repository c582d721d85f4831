"""Where each measurement lies along its track: a survey line, a pass or an instrument's round."""

from __future__ import annotations

import numpy as np

_ORDERED = 0.35  # the median step from row to row, over the track's radius
_JUMP, _TURN, _SHORTEST_RUN = 8.0, 3, 15  # in steps


def along_tracks(names: np.ndarray, points: np.ndarray) -> np.ndarray:
    """Return each row's track number and its distance from the track's middle: shape (n, 2).

    The distance is that travelled from row to row, or along the track's main axis where the rows
    jump about.
    """
    numbers = np.unique(names, return_inverse=True)[1].ravel()
    order = np.argsort(numbers, kind="stable")
    result = np.zeros((len(names), 2))
    result[:, 0] = numbers
    for rows in np.split(order, np.cumsum(np.bincount(numbers))[:-1]):
        if len(rows) > 1:
            distances = _distances(points[rows] - points[rows].mean(axis=0))
            result[rows, 1] = distances - (distances.min() + distances.max()) / 2
    return result


def _distances(offsets: np.ndarray) -> np.ndarray:
    steps = np.linalg.norm(np.diff(offsets, axis=0), axis=1)
    squares, axes = np.linalg.eigh(offsets.T @ offsets / len(offsets))
    if np.median(steps) < _ORDERED * np.sqrt(max(squares.sum(), 0)):
        return np.append(0, np.cumsum(steps))
    return offsets @ axes[:, -1]


def straight_runs(path: np.ndarray) -> np.ndarray | None:
    """Return a number for each row, which changes where the path jumps or has turned.

    None unless most rows lie on long runs, as those of a survey in its own order do.
    """
    if len(path) < 2 * _SHORTEST_RUN:
        return None
    steps = np.linalg.norm(np.diff(path, axis=0), axis=1)
    usual = np.median(steps[:: len(steps) // 10_000 + 1])
    if not 0 < usual < _ORDERED / 2 * np.linalg.norm(path[:: len(path) // 10_000 + 1].std(axis=0)):
        return None
    # Over a few steps, since GPS positions jitter.
    padded = np.pad(path, ((_TURN, _TURN), (0, 0)), mode="edge")
    before = path - padded[: -2 * _TURN]
    after = padded[2 * _TURN :] - path
    is_turning = np.sum(before * after, axis=1) < 0
    breaks = np.append(False, (steps > _JUMP * usual) | (is_turning[1:] & ~is_turning[:-1]))
    jumps = np.flatnonzero(steps > _JUMP * usual) + 1
    breaks[np.clip(jumps[:, None] + np.r_[-_TURN:0, 1 : _TURN + 1], 0, len(path) - 1)] = False
    breaks[jumps] = True
    runs = np.cumsum(breaks)
    return runs if np.median(np.bincount(runs)[runs]) >= _SHORTEST_RUN else None
