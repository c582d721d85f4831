"""Symmetric matrices stored as one triangle, which halves the work on their entries.

The order is LAPACK's: the columns of the lower triangle, one after another.
"""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np
from scipy.linalg import blas, lapack


def pack(matrix: np.ndarray) -> np.ndarray:
    """Pack a symmetric matrix, or its lower triangle in Fortran order."""
    return lapack.dtrttp(matrix if matrix.flags.f_contiguous else matrix.T, "L")[0]


def unpack(packed: np.ndarray) -> np.ndarray:
    """Return the whole matrix, or one for each row."""
    return packed.take(_places(math.isqrt(2 * packed.shape[-1])), axis=-1)


def lower_triangle(packed: np.ndarray) -> np.ndarray:
    """Return it in Fortran order. That is quicker than `unpack`, and enough for `cholesky`."""
    return lapack.dtpttr(math.isqrt(2 * len(packed)), packed, "L")[0]


@lru_cache(maxsize=256)
def diagonal(size: int) -> np.ndarray:
    """Return where the diagonal's entries lie."""
    column = np.arange(size)
    return column * size - column * (column - 1) // 2


def outer(vector: np.ndarray) -> np.ndarray:
    """Return v v'."""
    size = len(vector)
    return blas.dspr(size, 1.0, vector, np.zeros(size * (size + 1) // 2), lower=1, overwrite_ap=1)


def times(matrix: np.ndarray, vector: np.ndarray) -> np.ndarray:
    """Return M v."""
    return blas.dspmv(len(vector), 1.0, matrix, vector, lower=1)


def add(total: np.ndarray, matrix: np.ndarray, factor: float) -> None:
    """Add a multiple of a matrix to the total, in place."""
    blas.daxpy(matrix, total, a=factor)


def dot(first: np.ndarray, second: np.ndarray) -> float:
    """Return the sum of the products of their entries, by SciPy's BLAS as in `products.py`."""
    return blas.ddot(first, second)


def for_traces(matrix: np.ndarray) -> np.ndarray:
    """Pack a matrix so that the dot product with a packed M is the trace of M times it."""
    packed = pack(matrix)
    packed *= 2
    packed[diagonal(len(matrix))] /= 2
    return packed


@lru_cache(maxsize=4)
def _places(size: int) -> np.ndarray:
    index = np.arange(size)
    return diagonal(size)[np.minimum.outer(index, index)] + abs(index[:, None] - index)
