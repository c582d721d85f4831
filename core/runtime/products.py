"""Matrix products that go through SciPy's BLAS. Use them wherever a product is large or frequent.

NumPy's `@` calls the C interface of BLAS. QGIS has loaded the GNU Scientific Library before it,
whose unoptimised routines have the same names, so there `@` is tens of times slower. SciPy calls
the Fortran interface, which that library lacks.

A result is in single precision if all its operands are, and otherwise in double.
"""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from .lapack import DOUBLE, SINGLE, Operand, ScipyRoutines, routines

_LEAST_WORK = 8000  # multiplications: fewer take less time than the call, with any BLAS
_LEAST_WORK_WITHOUT_GIL = 1_000_000  # the direct call takes as long as half that many
_WRAPPERS = {dtype: ScipyRoutines(dtype) for dtype in (DOUBLE, SINGLE)}
_BAND = 128


def product(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """Return `first @ second`, for vectors and matrices."""
    work = first.size * (second.shape[1] if second.ndim == 2 else 1)
    if work < _LEAST_WORK or first.shape[-1] != len(second):
        return first @ second  # which also reports shapes that do not match
    shape = first.shape[:-1] + second.shape[1:]
    dtype = precision_of(first) if first.dtype == second.dtype else DOUBLE
    blas = routines_for(work, dtype)
    if second.size == len(second):
        matrix = _operand(first.reshape(-1, len(second)), dtype)
        return blas.times(matrix, second.ravel()).reshape(shape)
    if first.size == len(second):
        return blas.times(_operand(second.T, dtype), first.ravel()).reshape(shape)
    out = np.empty(shape, dtype)
    blas.multiply(_operand(second.T, dtype), _operand(first.T, dtype), out.T, 1.0, 0.0)
    return out


def add_product(
    out: np.ndarray, first: np.ndarray, second: np.ndarray, factor: float = 1.0
) -> None:
    """Do `out += factor * first @ second` for matrices, in the precision of `out`."""
    if out.shape != (len(first), second.shape[1]) or first.shape[1] != len(second):
        raise ValueError("the shapes do not match")
    if not (out.size and first.size):
        return
    dtype = precision_of(out)
    blas = routines_for(first.size * second.shape[1], dtype) if out.flags.forc else routines(dtype)
    if _has_whole_columns(out, dtype):
        blas.multiply(_operand(first, dtype), _operand(second, dtype), out, factor, 1.0)
    elif _has_whole_columns(out.T, dtype):
        blas.multiply(_operand(second.T, dtype), _operand(first.T, dtype), out.T, factor, 1.0)
    else:
        out += factor * product(first, second)


def gram(rows: np.ndarray) -> np.ndarray:
    """Return `rows @ rows.T`, exactly symmetric."""
    dtype = precision_of(rows)
    if not rows.size:
        return np.zeros((len(rows),) * 2, dtype)
    out = np.empty((len(rows),) * 2, dtype)
    routines(dtype).square(_operand(rows, dtype), out.T)
    return mirrored(out.T).T


def mirrored(matrix: np.ndarray) -> np.ndarray:
    """Return the same array, with its lower triangle copied to the upper, a band at a time."""
    for start in range(0, len(matrix), _BAND):
        band = slice(start, start + _BAND)
        rest = slice(start + _BAND, None)
        corner = matrix[band, band]
        np.copyto(corner, corner.T, where=_above(len(corner)))
        matrix[band, rest] = matrix[rest, band].T
    return matrix


@lru_cache(maxsize=_BAND)
def _above(size: int) -> np.ndarray:
    return np.tri(size, k=-1, dtype=bool).T


def precision_of(array: np.ndarray) -> np.dtype:
    """Return the precision that the array is worked on in."""
    return SINGLE if array.dtype == SINGLE else DOUBLE


def routines_for(work: int, dtype: np.dtype) -> ScipyRoutines:
    """Return the quickest for so many multiplications, on matrices that are contiguous."""
    return _WRAPPERS[dtype] if work < _LEAST_WORK_WITHOUT_GIL else routines(dtype)


def _operand(matrix: np.ndarray, dtype: np.dtype) -> Operand:
    matrix = matrix.astype(dtype, copy=False)
    if _has_whole_columns(matrix, dtype):
        return matrix, False
    if _has_whole_columns(turned := matrix.T, dtype):
        return turned, True
    return np.array(matrix, order="F"), False


def _has_whole_columns(matrix: np.ndarray, dtype: np.dtype) -> bool:
    """Return whether BLAS can take it where it lies."""
    down, across = matrix.strides
    size = dtype.itemsize
    fits = down == size and across >= size * len(matrix) and not across % size
    return fits and matrix.dtype == dtype
