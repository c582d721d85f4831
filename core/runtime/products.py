"""Matrix products that go through SciPy's BLAS. Use them wherever a product is large or frequent.

NumPy's `@` calls the C interface of BLAS. QGIS has loaded the GNU Scientific Library before it,
whose unoptimised routines have the same names, so there `@` is tens of times slower. SciPy calls
the Fortran interface, which that library lacks.
"""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from .lapack import Operand, ScipyRoutines, routines

_LEAST_WORK = 8000  # multiplications: fewer take less time than the call, with any BLAS
_LEAST_WORK_WITHOUT_GIL = 1_000_000  # the direct call takes as long as half that many
_WRAPPERS = ScipyRoutines()
_BAND = 128


def product(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """Return `first @ second`, for vectors and matrices of float64."""
    work = first.size * (second.shape[1] if second.ndim == 2 else 1)
    if work < _LEAST_WORK or first.shape[-1] != len(second):
        return first @ second  # which also reports shapes that do not match
    shape = first.shape[:-1] + second.shape[1:]
    blas = routines_for(work)
    if second.size == len(second):
        return blas.times(_operand(first.reshape(-1, len(second))), second.ravel()).reshape(shape)
    if first.size == len(second):
        return blas.times(_operand(second.T), first.ravel()).reshape(shape)
    out = np.empty(shape)
    blas.multiply(_operand(second.T), _operand(first.T), out.T, 1.0, 0.0)
    return out


def add_product(
    out: np.ndarray, first: np.ndarray, second: np.ndarray, factor: float = 1.0
) -> None:
    """Do `out += factor * first @ second` for matrices, without a temporary one."""
    if out.shape != (len(first), second.shape[1]) or first.shape[1] != len(second):
        raise ValueError("the shapes do not match")
    if not (out.size and first.size):
        return
    blas = routines_for(first.size * second.shape[1]) if out.flags.forc else routines()
    if _has_whole_columns(out):
        blas.multiply(_operand(first), _operand(second), out, factor, 1.0)
    elif _has_whole_columns(out.T):
        blas.multiply(_operand(second.T), _operand(first.T), out.T, factor, 1.0)
    else:
        out += factor * product(first, second)


def gram(rows: np.ndarray) -> np.ndarray:
    """Return `rows @ rows.T`, exactly symmetric."""
    if not rows.size:
        return np.zeros((len(rows),) * 2)
    out = np.empty((len(rows),) * 2)
    routines().square(_operand(rows), out.T)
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


def routines_for(work: int) -> ScipyRoutines:
    """Return the quickest for so many multiplications, on matrices that are contiguous."""
    return _WRAPPERS if work < _LEAST_WORK_WITHOUT_GIL else routines()


def _operand(matrix: np.ndarray) -> Operand:
    if _has_whole_columns(matrix):
        return matrix, False
    if _has_whole_columns(turned := matrix.T):
        return turned, True
    return np.array(matrix, np.float64, order="F"), False


def _has_whole_columns(matrix: np.ndarray) -> bool:
    """Return whether BLAS can take it where it lies."""
    down, across = matrix.strides
    fits = down == 8 and across >= 8 * len(matrix) and not across % 8
    return fits and matrix.dtype == np.float64
