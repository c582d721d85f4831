"""Cholesky factors of the small dense matrices that tiles are made of.

SciPy's Python wrappers of LAPACK hold the GIL, which would make tile threads take turns. Its
public Cython entry points, called through ctypes, do not. A C-ordered lower factor is LAPACK's
upper one, and each *row* of a right-hand side is one vector.
"""

from __future__ import annotations

import ctypes
from collections.abc import Callable
from functools import lru_cache
from typing import Any

import numpy as np
from scipy.linalg import cython_blas, cython_lapack

_JITTERS = (0.0, 1e-10, 1e-8, 1e-6, 1e-4)


def _routine(module: Any, name: str, arguments: int) -> Callable[..., None]:
    capsule = module.__pyx_capi__[name]
    python = ctypes.pythonapi
    name_of = ctypes.PYFUNCTYPE(ctypes.c_char_p, ctypes.py_object)(("PyCapsule_GetName", python))
    address_of = ctypes.PYFUNCTYPE(ctypes.c_void_p, ctypes.py_object, ctypes.c_char_p)(
        ("PyCapsule_GetPointer", python)
    )
    prototype = ctypes.CFUNCTYPE(None, *[ctypes.c_void_p] * arguments)
    return prototype(address_of(capsule, name_of(capsule)))


_potrf = _routine(cython_lapack, "dpotrf", 5)
_trtri = _routine(cython_lapack, "dtrtri", 6)
_trsm = _routine(cython_blas, "dtrsm", 11)
_trmm = _routine(cython_blas, "dtrmm", 11)
_ONE = ctypes.byref(ctypes.c_double(1))


def _integer(value: int) -> Any:
    return ctypes.byref(ctypes.c_int64(value))


def cholesky(matrix: np.ndarray) -> np.ndarray:
    """L with L L' = matrix. Only its lower triangle has meaning.

    A matrix that rounding has left barely indefinite gets the least jitter that mends it.
    """
    size = len(matrix)
    for jitter in _JITTERS:
        factor = np.array(matrix, dtype=np.float64, order="C")
        if jitter:
            factor.flat[:: size + 1] *= 1 + jitter
        info = ctypes.c_int64(0)
        _potrf(b"U", _integer(size), factor.ctypes.data, _integer(size or 1), ctypes.byref(info))
        if not info.value:
            return factor
    raise np.linalg.LinAlgError("the matrix is not positive definite")


def solve_lower(factor: np.ndarray, rows: np.ndarray, *, transposed: bool = False) -> np.ndarray:
    """L⁻¹ b, or L'⁻¹ b, for every row b."""
    return _triangular(_trsm, factor, rows, b"N" if transposed else b"T")


def multiply_lower(factor: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """L b for every row b."""
    return _triangular(_trmm, factor, rows, b"T")


def _triangular(
    routine: Callable[..., None], factor: np.ndarray, rows: np.ndarray, mode: bytes
) -> np.ndarray:
    result = np.array(rows, dtype=np.float64, order="C")
    if result.shape[-1] != len(factor) or not factor.flags.c_contiguous:
        raise ValueError("the rows do not match the factor")
    if result.size:
        size, count = _integer(len(factor)), _integer(result.size // len(factor))
        routine(
            b"L", b"U", mode, b"N", size, count, _ONE,
            factor.ctypes.data, size, result.ctypes.data, size,
        )  # fmt: skip
    return result


def solve(factor: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """(L L')⁻¹ b for every row b."""
    return solve_lower(factor, solve_lower(factor, rows), transposed=True)


@lru_cache(maxsize=8)
def _lower_mask(size: int) -> np.ndarray:
    return np.tri(size, dtype=bool)


def inverse_factor(factor: np.ndarray) -> np.ndarray:
    """L⁻¹, with zeros above the diagonal."""
    size = len(factor)
    result = np.multiply(factor, _lower_mask(size), dtype=np.float64, order="C")
    _trtri(b"U", b"N", _integer(size), result.ctypes.data, _integer(size or 1), _integer(0))
    return result


def inverse(factor: np.ndarray) -> np.ndarray:
    """(L L')⁻¹."""
    root = inverse_factor(factor)
    return root.T @ root


def log_determinant(factor: np.ndarray) -> float:
    """log |L L'|."""
    return 2 * float(np.log(factor.diagonal()).sum())


def span(columns: np.ndarray) -> np.ndarray:
    """An orthonormal basis of columns that may be dependent."""
    if not columns.shape[1]:
        return columns
    vectors, sizes, _ = np.linalg.svd(columns, full_matrices=False)
    return vectors[:, sizes > 1e-8 * sizes[0]]
