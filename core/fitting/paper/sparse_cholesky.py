"""Sparse Cholesky factors: CHOLMOD where scikit-sparse is installed, SciPy's SuperLU elsewhere."""

from __future__ import annotations

import os
from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from ...errors import InputError
from ...messages import tr

_VARIABLE = "TAPERKRIG_SOLVER"
_INDEFINITE = "the matrix is not positive definite"


@dataclass(frozen=True)
class Factor:
    """Of a symmetric positive definite matrix A."""

    solve: Callable[[np.ndarray], np.ndarray]  # A⁻¹b, for b of shape (n,) or (n, k)
    log_determinant: float


def factorise(matrix: sparse.spmatrix) -> Factor:
    """Both triangles must be stored. Raises LinAlgError unless the matrix is positive definite."""
    matrix = sparse.csc_matrix(matrix, dtype=np.float64)
    factor = _by_cholmod(matrix) if solver_name() == "cholmod" else _by_superlu(matrix)
    # In simplicial mode CHOLMOD accepts an indefinite matrix, and only this shows it.
    if not np.isfinite(factor.log_determinant):
        raise np.linalg.LinAlgError(_INDEFINITE)
    return factor


def solver_name() -> str:
    """The one that TAPERKRIG_SOLVER names, or else the fastest that is installed."""
    wanted = os.environ.get(_VARIABLE, "").strip().lower()
    if wanted not in ("", "scipy", "cholmod"):
        raise InputError(
            tr("{name} is {value}; it must be scipy or cholmod.", name=_VARIABLE, value=wanted)
        )
    if wanted != "scipy" and _cholmod() is not None:
        return "cholmod"
    if wanted == "cholmod":
        raise InputError(
            tr(
                "{name} asks for CHOLMOD, but scikit-sparse is not installed. Install it, or "
                "unset {name}.",
                name=_VARIABLE,
            )
        )
    return "scipy"


def _cholmod() -> Any:
    try:
        return import_module("sksparse.cholmod")
    except (ImportError, ValueError):  # ValueError: built against another NumPy
        return None


def _by_cholmod(matrix: sparse.csc_matrix) -> Factor:
    cholmod = _cholmod()
    try:
        if hasattr(cholmod, "cho_factor"):  # scikit-sparse 0.5
            factor = cholmod.cho_factor(sparse.csc_array(matrix), lower=True)
            solve = factor.solve
        else:
            factor = cholmod.cholesky(matrix)
            solve = factor.solve_A
    except cholmod.CholmodNotPositiveDefiniteError as error:
        raise np.linalg.LinAlgError(_INDEFINITE) from error
    with np.errstate(invalid="ignore", divide="ignore"):
        return Factor(solve, float(factor.logdet()))


def _by_superlu(matrix: sparse.csc_matrix) -> Factor:
    """Without pivoting, LU is L D L'."""
    try:
        factor = splu(
            matrix, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True}
        )
    except RuntimeError as error:
        raise np.linalg.LinAlgError(_INDEFINITE) from error
    pivots = factor.U.diagonal()
    if (pivots <= 0).any() or (factor.perm_r != factor.perm_c).any():
        raise np.linalg.LinAlgError(_INDEFINITE)
    return Factor(factor.solve, float(np.log(pivots).sum()))
