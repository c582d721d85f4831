"""Steps 2 and 4: one cross-validated lasso path, and the rules that pick a penalty on it."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np

from ...covariance.functions import BasisFunctions
from ...data.observations import Observations
from ...errors import InputError
from ...messages import option, tr
from ...runtime.executor import threaded, with_progress
from ...runtime.optional import scikit_learn
from ...runtime.products import product
from ...runtime.run import Run
from .moments import Moments, plain_moments

_FOLDS = 5
_FEWEST_POINTS = 3
_PENALTIES = np.geomspace(1, 1e-4, 65)  # as shares of the one that selects nothing
_MOST_FUNCTIONS = 1200
_POINTS_PER_FUNCTION = 4
_TOLERANCE = 1e-4  # of the duality gap, relative to the sum of squares
_MOST_SWEEPS = 100
_MOST_ROUNDS = 3

# The columns in use, and their coefficients.
Solution = tuple[np.ndarray, np.ndarray]


@dataclass(frozen=True, eq=False)
class LassoPath:
    """From the largest penalty, which selects nothing, downward."""

    penalties: np.ndarray
    selections: list[np.ndarray]
    errors: np.ndarray  # (folds, penalties) mean squared, on the held-out fold

    @property
    def error(self) -> np.ndarray:
        """The cross-validation error at each penalty."""
        return self.errors.mean(axis=0)

    def leaving(self, variance: float) -> int:
        """Return the first step that leaves only `variance` unexplained.

        It goes no farther than the first within a standard error of the least: beyond, functions
        are added for a gain that cross-validation cannot confirm.
        """
        best = self.errors[:, self.error.argmin()]
        enough = self.error.min() + best.std(ddof=1) / np.sqrt(len(best))
        return int(np.argmax(self.error <= max(variance, enough)))

    def one_standard_error(self) -> int:
        """Return the first step whose error is within a standard error of the least."""
        return self.leaving(0.0)

    def details(self, chosen: list[int], scale: float) -> dict[str, Any]:
        """Return the path for the report, in the units the data had before division by `scale`."""
        return {
            "penalties": (scale * self.penalties).tolist(),
            "counts": [len(selection) for selection in self.selections],
            "cv_error": (scale * scale * self.error).tolist(),
            "chosen": (scale * self.penalties[chosen]).tolist(),
        }


def lasso_path(dictionary: BasisFunctions, data: Observations, seed: int, run: Run) -> LassoPath:
    """Return the lasso path on all rows, with its 5-fold cross-validation."""
    if len(data) < _FEWEST_POINTS:
        raise InputError(
            tr(
                "Selecting basis functions needs {fewest} or more distinct locations. Add points, "
                "or change {option}.",
                fewest=_FEWEST_POINTS,
                option=option("method"),
            )
        )
    fold_of = np.random.default_rng(seed).permutation(len(data)) % _FOLDS
    folds = range(min(_FOLDS, len(data)))
    quiet = Run(is_cancelled=run.is_cancelled)

    def moments_of(fold: int) -> Moments:
        return plain_moments(dictionary, data.take(np.flatnonzero(fold_of == fold)), quiet)

    parts = list(with_progress(threaded(moments_of, folds, run), len(folds), run.part(0, 0.35)))
    whole = reduce(Moments.joined, parts)
    scales = _scales(dictionary, whole)
    _rescale(whole, scales)
    penalties = max(np.abs(whole.scores).max() / whole.count, 1e-12) * _PENALTIES
    most = min(_MOST_FUNCTIONS, len(data) // _POINTS_PER_FUNCTION)
    selections: list[np.ndarray] = []

    def errors_of(held: Moments) -> np.ndarray:
        _rescale(held, scales)
        rest = held.complement(whole)
        found = np.zeros((len(selections), len(scales)))
        for row, (columns, values) in zip(found, solve_path(rest, penalties, quiet)):
            row[columns] = values
        return np.maximum(whole.squared_errors(found) - rest.squared_errors(found), 0) / held.count

    with unconverged_allowed():
        for columns, _ in solve_path(whole, penalties, quiet):
            if len(columns) > most:
                break
            selections.append(columns)
        errors = list(with_progress(threaded(errors_of, parts, run), len(folds), run.part(0.5, 1)))
    return LassoPath(penalties[: len(selections)], selections, np.array(errors))


def solve_path(moments: Moments, penalties: np.ndarray, run: Run) -> Iterator[Solution]:
    """Yield the non-zero columns and values of β minimising |z - Pβ|² / 2n + penalty |β|₁.

    There is one solution for each penalty in turn.
    As in glmnet, coordinate descent runs on a working set, which grows by the columns that break
    the conditions for a minimum.
    """
    coefficients = np.zeros(len(moments.scores))
    correlations = moments.scores / moments.count
    for penalty in penalties:
        for attempt in range(_MOST_ROUNDS):
            run.check()
            strength = np.where(coefficients == 0, np.abs(correlations) / penalty, np.inf)
            if attempt and not ((strength > 1.01) & (coefficients == 0)).any():
                break
            working = np.flatnonzero(strength > (0.95 if attempt else 1 + 1e-9))
            if len(working):
                rows = moments.gram[working]
                coefficients[working] = _descend(moments, rows, working, coefficients, penalty)
                explained = product(coefficients[working], rows)
                correlations = (moments.scores - explained) / moments.count
        columns = np.flatnonzero(coefficients)
        yield columns, coefficients[columns]


@contextmanager
def unconverged_allowed() -> Iterator[None]:
    """Silence scikit-learn's convergence warnings within the block.

    Near-duplicate candidates trade their coefficients for ever, with no effect on the fit.
    """
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", scikit_learn("exceptions").ConvergenceWarning)
        yield


def _descend(
    moments: Moments, rows: np.ndarray, working: np.ndarray, start: np.ndarray, penalty: float
) -> np.ndarray:
    # Given the Gram matrix, scikit-learn reads only the shape of X and the norm of y.
    return scikit_learn("linear_model").lasso_path(
        np.zeros((1, len(working)), order="F"),
        np.sqrt([moments.squares]),
        alphas=np.array([penalty * moments.count]),
        precompute=rows.take(working, axis=1),
        Xy=moments.scores[working],
        coef_init=start[working],
        check_input=False,
        tol=_TOLERANCE,
        max_iter=_MOST_SWEEPS,
    )[1][:, 0]


def _scales(dictionary: BasisFunctions, moments: Moments) -> np.ndarray:
    """Return each function's scale: its root mean square, as in glmnet.

    It is at least the median for the shape, so a function that few points see gains nothing by it.
    """
    squares = moments.gram.diagonal() / moments.count
    kernels = np.unique(dictionary.kernels, return_inverse=True)[1]
    shapes = np.column_stack([kernels, dictionary.major, dictionary.minor])
    shape_of = np.unique(shapes, axis=0, return_inverse=True)[1].ravel()
    typical = np.array([np.median(squares[shape_of == s]) for s in range(shape_of.max() + 1)])
    return np.sqrt(np.maximum(np.maximum(squares, typical[shape_of]), 1e-12))


def _rescale(moments: Moments, scales: np.ndarray) -> None:
    """Divide the moments by the functions' scales, in place since the Gram matrix is large."""
    moments.gram[...] /= scales
    moments.gram[...] /= scales[:, None]
    moments.scores[...] /= scales
