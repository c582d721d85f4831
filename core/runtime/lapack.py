"""The few LAPACK and BLAS routines that the solver needs, in place and without the GIL.

SciPy's Python wrappers hold the GIL, which would make threads take turns. Its public Cython entry
points, called through ctypes, do not. Where those cannot be had, the wrappers stand in.

Matrices have contiguous columns and the routines' own precision. A triangle is the lower one.
"""

from __future__ import annotations

import ctypes
import sys
from collections.abc import Callable
from functools import cache, lru_cache
from typing import Any

import numpy as np
from scipy.linalg import blas, cython_blas, cython_lapack, lapack

Operand = tuple[np.ndarray, bool]  # a matrix, and whether it is to be transposed
DOUBLE: np.dtype = np.dtype(np.float64)
SINGLE: np.dtype = np.dtype(np.float32)
_TURNS = b"N", b"T"
_PREFIXES = {DOUBLE: "d", SINGLE: "s"}


class ScipyRoutines:
    """Through SciPy's ordinary wrappers."""

    def __init__(self, dtype: np.dtype = DOUBLE) -> None:
        prefix = _PREFIXES[dtype]
        self._potrf, self._lauum = (getattr(lapack, prefix + name) for name in ("potrf", "lauum"))
        self._trsm, self._trmm, self._gemm, self._syrk, self._gemv = (
            getattr(blas, prefix + name) for name in ("trsm", "trmm", "gemm", "syrk", "gemv")
        )

    def cholesky(self, matrix: np.ndarray) -> bool:
        """Replace the triangle by its Cholesky factor. False if it is not positive definite."""
        matrix[...], info = self._potrf(matrix, lower=1, clean=0, overwrite_a=1)
        return not info

    def gram(self, triangle: np.ndarray) -> None:
        """Replace L by the triangle of L'L."""
        triangle[...] = self._lauum(triangle, lower=1, overwrite_c=1)[0]

    def apply(
        self,
        triangle: np.ndarray,
        matrix: np.ndarray,
        *,
        inverse: bool = False,
        on_right: bool = False,
        transposed: bool = False,
        factor: float = 1.0,
    ) -> None:
        """Multiply the matrix by L or L', or by its inverse, and by a factor."""
        routine = self._trsm if inverse else self._trmm
        matrix[...] = routine(factor, triangle, matrix, int(on_right), 1, int(transposed), 0, 1)

    def multiply(
        self, first: Operand, second: Operand, out: np.ndarray, factor: float, kept: float
    ) -> None:
        """Replace `out` by factor × first × second + kept × out."""
        (left, turn_left) = first
        (right, turn_right) = second
        out[...] = self._gemm(factor, left, right, kept, out, turn_left, turn_right, 1)

    def square(self, operand: Operand, out: np.ndarray) -> None:
        """Replace the triangle of `out` by that of M M'."""
        out[...] = self._syrk(1.0, operand[0], 0.0, out, operand[1], 1, 1)

    def times(self, operand: Operand, vector: np.ndarray) -> np.ndarray:
        """Return M v."""
        return self._gemv(1.0, operand[0], vector, trans=operand[1])


class DirectRoutines(ScipyRoutines):
    """Through ctypes."""

    def __init__(self, dtype: np.dtype = DOUBLE) -> None:
        python = ctypes.pythonapi
        text = ctypes.c_char_p
        pointer = ctypes.c_void_p
        name_of = ctypes.PYFUNCTYPE(text, ctypes.py_object)(("PyCapsule_GetName", python))
        address_of = ctypes.PYFUNCTYPE(pointer, ctypes.py_object, text)(
            ("PyCapsule_GetPointer", python)
        )

        def routine(module: Any, name: str, arguments: int) -> Callable[..., None]:
            capsule = module.__pyx_capi__[_PREFIXES[dtype] + name]
            signature = name_of(capsule)
            # Integers are passed in 64 bits, which serves for 32 only in this byte order.
            if signature.count(b",") != arguments - 1 or sys.byteorder != "little":
                raise TypeError(f"{name} is not called as expected")
            return ctypes.CFUNCTYPE(None, *[pointer] * arguments)(address_of(capsule, signature))

        self._potrf = routine(cython_lapack, "potrf", 5)
        self._lauum = routine(cython_lapack, "lauum", 5)
        self._trsm = routine(cython_blas, "trsm", 11)
        self._trmm = routine(cython_blas, "trmm", 11)
        self._gemm = routine(cython_blas, "gemm", 13)
        self._syrk = routine(cython_blas, "syrk", 10)
        self._gemv = routine(cython_blas, "gemv", 11)
        self._flag = ctypes.c_int64 * 1
        # Kept, since making them takes as long as a small product. The routines only read them.
        self._integer = lru_cache(maxsize=4096)(self._flag)
        self._real = lru_cache(maxsize=8)(np.ctypeslib.as_ctypes_type(dtype) * 1)
        self._dtype = dtype

    def cholesky(self, matrix: np.ndarray) -> bool:
        info = self._flag(0)
        self._potrf(b"L", self._integer(len(matrix)), *self._place(matrix), info)
        return not info[0]

    def gram(self, triangle: np.ndarray) -> None:
        self._lauum(b"L", self._integer(len(triangle)), *self._place(triangle), self._flag(0))

    def apply(
        self,
        triangle: np.ndarray,
        matrix: np.ndarray,
        *,
        inverse: bool = False,
        on_right: bool = False,
        transposed: bool = False,
        factor: float = 1.0,
    ) -> None:
        (self._trsm if inverse else self._trmm)(
            b"R" if on_right else b"L", b"L", b"T" if transposed else b"N", b"N",
            *map(self._integer, matrix.shape), self._real(factor),
            *self._place(triangle), *self._place(matrix),
        )  # fmt: skip

    def multiply(
        self, first: Operand, second: Operand, out: np.ndarray, factor: float, kept: float
    ) -> None:
        (left, turn_left) = first
        (right, turn_right) = second
        whole = self._integer
        self._gemm(
            _TURNS[turn_left], _TURNS[turn_right], *map(whole, out.shape),
            whole(left.shape[not turn_left]), self._real(factor),
            *self._place(left), *self._place(right), self._real(kept), *self._place(out),
        )  # fmt: skip

    def square(self, operand: Operand, out: np.ndarray) -> None:
        matrix, turn = operand
        self._syrk(
            b"L", _TURNS[turn], self._integer(len(out)), self._integer(matrix.shape[not turn]),
            self._real(1.0), *self._place(matrix), self._real(0.0), *self._place(out),
        )  # fmt: skip

    def times(self, operand: Operand, vector: np.ndarray) -> np.ndarray:
        (matrix, turn) = operand
        step = self._integer(1)
        vector = np.ascontiguousarray(vector, self._dtype)
        out = np.zeros(matrix.shape[turn], self._dtype)
        self._gemv(
            _TURNS[turn], *map(self._integer, matrix.shape), self._real(1.0), *self._place(matrix),
            vector.ctypes.data, step, self._real(0.0), out.ctypes.data, step,
        )  # fmt: skip
        return out

    def _place(self, matrix: np.ndarray) -> tuple[int, Any]:
        """Return its address, and the distance between its columns."""
        if matrix.dtype != self._dtype:  # the routine would reach beyond it
            raise TypeError(f"expected {self._dtype}, not {matrix.dtype}")
        step = matrix.strides[1] // matrix.itemsize if matrix.shape[1] > 1 else len(matrix)
        return matrix.ctypes.data, self._integer(step)


@cache
def routines(dtype: np.dtype = DOUBLE) -> ScipyRoutines:
    """Return the routines through ctypes, if this Python and this SciPy allow it."""
    try:
        return DirectRoutines(dtype)
    except (AttributeError, ImportError, KeyError, OSError, TypeError, ValueError):
        return ScipyRoutines(dtype)
