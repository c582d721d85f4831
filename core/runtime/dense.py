"""Cholesky factors of the small dense matrices that cells are solved with.

SciPy's Python wrappers of LAPACK hold the GIL, which would make threads take turns. Its
public Cython entry points, called through ctypes, do not. Each *row* of a right-hand side is
one vector. Factors and results are in Fortran order, on which OpenBLAS is a third quicker.
"""

from __future__ import annotations

import ctypes
from collections.abc import Callable
from functools import lru_cache
from typing import Any

import numpy as np
from scipy.linalg import cython_blas, cython_lapack

_JITTERS = (0.0, 1e-10, 1e-8, 1e-6, 1e-4)
_FEW_ROWS = 8
_LARGEST_DIRECT_INVERSE = 100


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
_lauum = _routine(cython_lapack, "dlauum", 5)
_trsm = _routine(cython_blas, "dtrsm", 11)
_trmm = _routine(cython_blas, "dtrmm", 11)
_ONE, _MINUS_ONE = (ctypes.byref(ctypes.c_double(value)) for value in (1, -1))


def _integer(value: int) -> Any:
    return ctypes.byref(ctypes.c_int64(value))


def cholesky(matrix: np.ndarray) -> np.ndarray:
    """L with L L' = matrix, which is symmetric. Only its lower triangle has meaning.

    A matrix that rounding has left barely indefinite gets the least jitter that mends it.
    """
    size = len(matrix)
    for jitter in _JITTERS:
        factor = np.array(matrix.T, dtype=np.float64, order="F")
        if jitter:
            factor.flat[:: size + 1] *= 1 + jitter
        info = ctypes.c_int64(0)
        _potrf(b"L", _integer(size), factor.ctypes.data, _integer(size or 1), ctypes.byref(info))
        if not info.value:
            return factor
    raise np.linalg.LinAlgError("the matrix is not positive definite")


def solve_lower(factor: np.ndarray, rows: np.ndarray, *, transposed: bool = False) -> np.ndarray:
    """L⁻¹ b, or L'⁻¹ b, for every row b."""
    return _triangular(_trsm, factor, rows, transposed)


def multiply_lower(factor: np.ndarray, rows: np.ndarray, *, transposed: bool = False) -> np.ndarray:
    """L b, or L'b, for every row b."""
    return _triangular(_trmm, factor, rows, transposed)


def _triangular(
    routine: Callable[..., None], factor: np.ndarray, rows: np.ndarray, transposed: bool
) -> np.ndarray:
    if rows.shape[-1] != len(factor) or not factor.flags.f_contiguous:
        raise ValueError("the rows do not match the factor")
    few = rows.size < _FEW_ROWS * len(factor)
    result = np.array(rows, dtype=np.float64, order="C" if few else "F")
    if result.size:
        size, count = _integer(len(factor)), _integer(result.size // len(factor))
        side, shape = (b"L", (size, count)) if few else (b"R", (count, size))
        routine(
            side, b"L", b"T" if transposed == few else b"N", b"N", *shape, _ONE,
            factor.ctypes.data, size, result.ctypes.data, shape[0],
        )  # fmt: skip
    return result


def halved(matrix: np.ndarray) -> np.ndarray:
    """A symmetric matrix, or its lower triangle in Fortran order, made ready for `quadratic`."""
    half = np.array(matrix if matrix.flags.f_contiguous else matrix.T, np.float64, order="F")
    half.T.flat[:: len(half) + 1] /= 2
    return half


def quadratic(half: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """b'Mb for every row b, from `halved(M)`: one triangle is half the work."""
    return 2 * np.einsum("ij,ij->i", multiply_lower(half, rows), rows)


def solve(factor: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """(L L')⁻¹ b for every row b."""
    return solve_lower(factor, solve_lower(factor, rows), transposed=True)


@lru_cache(maxsize=8)
def _lower_mask(size: int) -> np.ndarray:
    return np.asfortranarray(np.tri(size, dtype=bool))


def inverse_factor(factor: np.ndarray) -> np.ndarray:
    """L⁻¹, with zeros above the diagonal."""
    result = np.multiply(factor, _lower_mask(len(factor)), dtype=np.float64, order="F")
    if len(result):
        _invert(result.ctypes.data, len(result), len(result))
    return result


def _invert(address: int, size: int, stride: int) -> None:
    """In place, by halves: OpenBLAS multiplies triangles four times as fast as it inverts them."""
    step = _integer(stride)
    if size <= _LARGEST_DIRECT_INVERSE:
        _trtri(b"L", b"N", _integer(size), address, step, _integer(0))
        return
    first = size // 2
    below, second = address + 8 * first, address + 8 * first * (stride + 1)
    _invert(address, first, stride)
    _invert(second, size - first, stride)
    shape = _integer(size - first), _integer(first)
    _trmm(b"R", b"L", b"N", b"N", *shape, _ONE, address, step, below, step)
    _trmm(b"L", b"L", b"N", b"N", *shape, _MINUS_ONE, second, step, below, step)


def lower_gram(root: np.ndarray) -> np.ndarray:
    """The lower triangle of R'R, for a lower triangular R."""
    result, size = np.array(root, dtype=np.float64, order="F"), len(root)
    _lauum(b"L", _integer(size), result.ctypes.data, _integer(size or 1), _integer(0))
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
