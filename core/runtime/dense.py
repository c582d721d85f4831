"""Cholesky factors of the small dense matrices that cells are solved with.

Each *row* of a right-hand side is one vector. Factors and results are in Fortran order, on which
OpenBLAS is a third quicker.
"""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from .lapack import routines
from .products import mirrored, routines_for

_JITTERS = (0.0, 1e-10, 1e-8, 1e-6, 1e-4)
_FEW_ROWS = 8
_LARGEST_DIRECT_INVERSE = 80


def cholesky(matrix: np.ndarray) -> np.ndarray:
    """Return L with L L' = matrix. Only its lower triangle has meaning.

    The matrix is symmetric, or is a lower triangle in Fortran order.
    A matrix that rounding has left barely indefinite gets the least jitter that mends it.
    """
    size = len(matrix)
    for jitter in _JITTERS:
        factor = np.array(matrix if matrix.flags.f_contiguous else matrix.T, np.float64, order="F")
        if jitter:
            factor.flat[:: size + 1] *= 1 + jitter
        if not size or routines_for(size**3).cholesky(factor):
            return factor
    raise np.linalg.LinAlgError("the matrix is not positive definite")


def solve_lower(factor: np.ndarray, rows: np.ndarray, *, transposed: bool = False) -> np.ndarray:
    """Return L⁻¹ b, or L'⁻¹ b, for every row b."""
    return _triangular(factor, rows, transposed, inverse=True)


def multiply_lower(factor: np.ndarray, rows: np.ndarray, *, transposed: bool = False) -> np.ndarray:
    """Return L b, or L'b, for every row b."""
    return _triangular(factor, rows, transposed, inverse=False)


def _triangular(
    factor: np.ndarray, rows: np.ndarray, transposed: bool, inverse: bool
) -> np.ndarray:
    if rows.shape[-1] != len(factor) or not factor.flags.f_contiguous:
        raise ValueError("the rows do not match the factor")
    few = rows.size < _FEW_ROWS * len(factor)
    result = np.array(rows, dtype=np.float64, order="C" if few else "F")
    if result.size:
        matrix = np.atleast_2d(result).T if few else result
        routines_for(result.size * len(factor)).apply(
            factor, matrix, inverse=inverse, on_right=not few, transposed=transposed == few
        )
    return result


def halved(matrix: np.ndarray) -> np.ndarray:
    """Prepare a symmetric matrix, or its lower triangle in Fortran order, for `quadratic`."""
    half = np.array(matrix if matrix.flags.f_contiguous else matrix.T, np.float64, order="F")
    half.T.flat[:: len(half) + 1] /= 2
    return half


def quadratic(half: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """Return b'Mb for every row b, from `halved(M)`: one triangle is half the work."""
    return 2 * np.einsum("ij,ij->i", multiply_lower(half, rows), rows)


def solve(factor: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """Return (L L')⁻¹ b for every row b."""
    return solve_lower(factor, solve_lower(factor, rows), transposed=True)


@lru_cache(maxsize=64)
def _lower_mask(size: int) -> np.ndarray:
    return np.asfortranarray(np.tri(size, dtype=bool))


def inverse_factor(factor: np.ndarray) -> np.ndarray:
    """Return L⁻¹, with zeros above the diagonal."""
    result = np.multiply(factor, _lower_mask(len(factor)), dtype=np.float64, order="F")
    if len(result):
        _invert(result)
    return result


def last_rows_of_inverse(factor: np.ndarray, count: int) -> np.ndarray:
    """Return the last `count` rows of L⁻¹."""
    first = len(factor) - count
    rows = np.array(factor[first:], order="F")
    before = rows[:, :first]
    last = rows[:, first:]
    last *= _lower_mask(count)
    _invert(last)
    if first:
        routines().apply(last, before, factor=-1.0)
        routines().apply(factor[:first, :first], before, inverse=True, on_right=True)
    return rows


def _invert(triangle: np.ndarray) -> None:
    """Invert in place, by halves: OpenBLAS multiplies triangles far faster than it inverts them."""
    if len(triangle) <= _LARGEST_DIRECT_INVERSE:
        routines().invert(triangle)
        return
    half = len(triangle) // 2
    first = triangle[:half, :half]
    below = triangle[half:, :half]
    second = triangle[half:, half:]
    _invert(first)
    _invert(second)
    routines().apply(first, below, on_right=True)
    routines().apply(second, below, factor=-1.0)


def lower_gram(root: np.ndarray) -> np.ndarray:
    """Return the lower triangle of R'R, for a lower triangular R."""
    result = np.array(root, dtype=np.float64, order="F")
    if len(result):
        routines_for(len(result) ** 3).gram(result)
    return result


def inverse(factor: np.ndarray) -> np.ndarray:
    """Return (L L')⁻¹."""
    return mirrored(lower_gram(inverse_factor(factor)))


def log_determinant(factor: np.ndarray) -> float:
    """Return log |L L'|."""
    return 2 * float(np.log(factor.diagonal()).sum())


def span(columns: np.ndarray) -> np.ndarray:
    """Return an orthonormal basis of columns that may be dependent."""
    if not columns.size:
        return columns[:, :0]
    vectors, sizes, _ = np.linalg.svd(columns, full_matrices=False)
    return vectors[:, sizes > 1e-8 * sizes[0]]
