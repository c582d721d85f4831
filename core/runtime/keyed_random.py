"""Random numbers that depend on what they belong to, so that any process gets the same ones."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.special import ndtri

_ODD = np.uint64(0x9E3779B97F4A7C15)


def keys_of(*columns: np.ndarray) -> np.ndarray:
    """Return a 64-bit key for each row. Real numbers count to 10 digits, so rounding has no say."""
    keys = np.zeros(len(columns[0]), dtype=np.uint64)
    for column in columns:
        if column.dtype.kind == "f":  # + 0.0 gives zero one sign
            bits = (column + 0.0).view(np.uint64)
            column = (bits + np.uint64(1 << 18)) >> np.uint64(19)
        keys = _mixed(keys + column.astype(np.uint64))
    return keys


def uniforms(keys: np.ndarray, seeds: Sequence[int]) -> np.ndarray:
    """Return a number for each key, strictly between 0 and 1."""
    salt = np.random.SeedSequence(list(seeds)).generate_state(1, np.uint64)
    return ((_mixed(keys ^ salt) >> np.uint64(12)) + 0.5) / 2.0**52


def normals(keys: np.ndarray, seeds: Sequence[int], numbers: np.ndarray) -> np.ndarray:
    """Return standard normal numbers: a row for each numbered draw, and a column for each key."""
    return np.array([ndtri(uniforms(keys, [*seeds, number + 1])) for number in numbers.tolist()])


def _mixed(keys: np.ndarray) -> np.ndarray:
    """Take a step of the SplitMix64 generator: a change in any bit changes half of them."""
    keys = keys + _ODD
    for shift, factor in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB)):
        keys ^= keys >> np.uint64(shift)
        keys *= np.uint64(factor)
    return keys ^ (keys >> np.uint64(31))
