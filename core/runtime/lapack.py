"""The few LAPACK and BLAS routines that the solver needs, in place and without the GIL.

SciPy's Python wrappers hold the GIL, which would make threads take turns. Its public Cython entry
points, called through ctypes, do not. Where those cannot be had, the wrappers stand in.

Matrices are float64 with contiguous columns, and a triangle is the lower one.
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
_TURNS = b"N", b"T"


class ScipyRoutines:
    """Through SciPy's ordinary wrappers."""

    def cholesky(self, matrix: np.ndarray) -> bool:
        """Replace the triangle by its Cholesky factor. False if it is not positive definite."""
        matrix[...], info = lapack.dpotrf(matrix, lower=1, clean=0, overwrite_a=1)
        return not info

    def invert(self, triangle: np.ndarray) -> None:
        """Replace L by L⁻¹."""
        triangle[...] = lapack.dtrtri(triangle, lower=1, overwrite_c=1)[0]

    def gram(self, triangle: np.ndarray) -> None:
        """Replace L by the triangle of L'L."""
        triangle[...] = lapack.dlauum(triangle, lower=1, overwrite_c=1)[0]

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
        routine = blas.dtrsm if inverse else blas.dtrmm
        matrix[...] = routine(factor, triangle, matrix, int(on_right), 1, int(transposed), 0, 1)

    def multiply(
        self, first: Operand, second: Operand, out: np.ndarray, factor: float, kept: float
    ) -> None:
        """Replace `out` by factor × first × second + kept × out."""
        (left, turn_left) = first
        (right, turn_right) = second
        out[...] = blas.dgemm(factor, left, right, kept, out, turn_left, turn_right, 1)

    def square(self, operand: Operand, out: np.ndarray) -> None:
        """Replace the triangle of `out` by that of M M'."""
        out[...] = blas.dsyrk(1.0, operand[0], 0.0, out, operand[1], 1, 1)

    def times(self, operand: Operand, vector: np.ndarray) -> np.ndarray:
        """Return M v."""
        return blas.dgemv(1.0, operand[0], vector, trans=operand[1])


class DirectRoutines(ScipyRoutines):
    """Through ctypes."""

    def __init__(self) -> None:
        python = ctypes.pythonapi
        text = ctypes.c_char_p
        pointer = ctypes.c_void_p
        name_of = ctypes.PYFUNCTYPE(text, ctypes.py_object)(("PyCapsule_GetName", python))
        address_of = ctypes.PYFUNCTYPE(pointer, ctypes.py_object, text)(
            ("PyCapsule_GetPointer", python)
        )

        def routine(module: Any, name: str, arguments: int) -> Callable[..., None]:
            capsule = module.__pyx_capi__[name]
            signature = name_of(capsule)
            # Integers are passed in 64 bits, which serves for 32 only in this byte order.
            if signature.count(b",") != arguments - 1 or sys.byteorder != "little":
                raise TypeError(f"{name} is not called as expected")
            return ctypes.CFUNCTYPE(None, *[pointer] * arguments)(address_of(capsule, signature))

        self._potrf = routine(cython_lapack, "dpotrf", 5)
        self._trtri = routine(cython_lapack, "dtrtri", 6)
        self._lauum = routine(cython_lapack, "dlauum", 5)
        self._trsm = routine(cython_blas, "dtrsm", 11)
        self._trmm = routine(cython_blas, "dtrmm", 11)
        self._gemm = routine(cython_blas, "dgemm", 13)
        self._syrk = routine(cython_blas, "dsyrk", 10)
        self._gemv = routine(cython_blas, "dgemv", 11)
        self._flag = ctypes.c_int64 * 1
        # Kept, since making them takes as long as a small product. The routines only read them.
        self._integer = lru_cache(maxsize=4096)(self._flag)
        self._real = lru_cache(maxsize=8)(ctypes.c_double * 1)

    def cholesky(self, matrix: np.ndarray) -> bool:
        info = self._flag(0)
        self._potrf(b"L", self._integer(len(matrix)), *self._place(matrix), info)
        return not info[0]

    def invert(self, triangle: np.ndarray) -> None:
        self._trtri(b"L", b"N", self._integer(len(triangle)), *self._place(triangle), self._flag(0))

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
        vector = np.ascontiguousarray(vector, np.float64)
        out = np.zeros(matrix.shape[turn])
        self._gemv(
            _TURNS[turn], *map(self._integer, matrix.shape), self._real(1.0), *self._place(matrix),
            vector.ctypes.data, step, self._real(0.0), out.ctypes.data, step,
        )  # fmt: skip
        return out

    def _place(self, matrix: np.ndarray) -> tuple[int, Any]:
        """Return its address, and the distance between its columns."""
        step = matrix.strides[1] // 8 if matrix.shape[1] > 1 else len(matrix)
        return matrix.ctypes.data, self._integer(step)


@cache
def routines() -> ScipyRoutines:
    """Return the routines through ctypes, if this Python and this SciPy allow it."""
    try:
        return DirectRoutines()
    except (AttributeError, ImportError, KeyError, OSError, TypeError, ValueError):
        return ScipyRoutines()
