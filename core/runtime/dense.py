"""Cholesky factors of the small dense matrices that cells are solved with.

Each *row* of a right-hand side is one vector. Factors and results are in Fortran order, on which
OpenBLAS is a third quicker. Results have the precision of the factor.
"""

from __future__ import annotations

import numpy as np

from .lapack import DOUBLE, SINGLE, routines
from .products import add_product, mirrored, precision_of, routines_for

_JITTERS = (0.0, 1e-10, 1e-8, 1e-6, 1e-4)
_FEW_ROWS = 8
_FEWEST_TO_HALVE = 192  # rows
MOST_AMPLIFIED = 5e4  # in single precision, a variance is then off by 0.3% at worst


def precision_for(amplification: float) -> np.dtype:
    """Return the precision for work that may multiply its rounding errors by so much.

    Single precision takes half the time and half the memory.
    """
    return SINGLE if amplification < MOST_AMPLIFIED else DOUBLE


def cholesky(matrix: np.ndarray) -> np.ndarray:
    """Return L with L L' = matrix. Only its lower triangle has meaning.

    The matrix is symmetric, or is a lower triangle in Fortran order.
    A matrix that rounding has left barely indefinite gets the least jitter that mends it.
    """
    size = len(matrix)
    for jitter in _JITTERS:
        factor = _copied(matrix)
        if jitter:
            factor.flat[:: size + 1] *= 1 + jitter
        if not size or routines_for(size**3, factor.dtype).cholesky(factor):
            return factor
    raise np.linalg.LinAlgError("the matrix is not positive definite")


def quickest_cholesky(matrix: np.ndarray) -> np.ndarray:
    """Return `cholesky` in single precision, if the matrix's condition allows.

    That is seldom beyond the square of the worst ratio between a variance and its pivot.
    """
    factor = matrix.T.astype(SINGLE, order="F")
    if len(factor) and routines_for(len(factor) ** 3, SINGLE).cholesky(factor):
        ratios = matrix.diagonal() / np.square(factor.diagonal(), dtype=float)
        if precision_for(ratios.max() ** 2) == SINGLE:
            return factor
    return cholesky(matrix)


def _copied(symmetric: np.ndarray) -> np.ndarray:
    by_columns = symmetric if symmetric.flags.f_contiguous else symmetric.T
    return np.array(by_columns, precision_of(symmetric), order="F")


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
    result = np.array(rows, factor.dtype, order="C" if few else "F")
    if result.size:
        matrix = np.atleast_2d(result).T if few else result
        routines_for(result.size * len(factor), factor.dtype).apply(
            factor, matrix, inverse=inverse, on_right=not few, transposed=transposed == few
        )
    return result


def halved(matrix: np.ndarray) -> np.ndarray:
    """Prepare a symmetric matrix, or its lower triangle in Fortran order, for `quadratic`."""
    half = _copied(matrix)
    half.T.flat[:: len(half) + 1] /= 2
    return half


def quadratic(half: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """Return b'Mb for every row b, from `halved(M)`: one triangle is half the work."""
    rows = rows.astype(half.dtype, copy=False)
    return 2 * np.einsum("ij,ij->i", multiply_lower(half, rows), rows)


def solve(factor: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """Return (L L')⁻¹ b for every row b."""
    return solve_lower(factor, solve_lower(factor, rows), transposed=True)


def inverse_factor(factor: np.ndarray) -> np.ndarray:
    """Return L⁻¹, with zeros above the diagonal."""
    return last_rows_of_inverse(factor, len(factor))


def last_rows_of_inverse(factor: np.ndarray, count: int) -> np.ndarray:
    """Return the last `count` rows of L⁻¹."""
    rows = np.eye(count, len(factor), len(factor) - count, factor.dtype, order="F")
    if count:
        _divide(rows, factor)
    return rows


def _divide(rows: np.ndarray, factor: np.ndarray) -> None:
    """Multiply the last rows of the identity by L⁻¹. OpenBLAS's own inverse is far slower."""
    half = len(rows) // 2
    if len(rows) < _FEWEST_TO_HALVE:
        routines(factor.dtype).apply(factor, rows, inverse=True, on_right=True)
        return
    # By halves, since the upper rows end in zeros.
    end = len(factor) - len(rows) + half
    _divide(rows[:half, :end], factor[:end, :end])
    _divide(rows[half:, end:], factor[end:, end:])
    add_product(rows[half:, :end], rows[half:, end:], factor[end:, :end], -1.0)
    routines(factor.dtype).apply(factor[:end, :end], rows[half:, :end], inverse=True, on_right=True)


def lower_gram(root: np.ndarray) -> np.ndarray:
    """Return the lower triangle of R'R, for a lower triangular R."""
    result = np.array(root, order="F")
    if len(result):
        routines_for(len(result) ** 3, root.dtype).gram(result)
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
