"""Universal kriging on a few rows, by plain dense algebra.

The likelihood, the local statistics, the pseudo-observations and every held-out test stand on it.
For a covariance K and a trend F, all of them need

    Π = K⁻¹ - K⁻¹F (F'K⁻¹F)⁻¹ F'K⁻¹

which is the precision of the values once the trend is unknown.
"""

from __future__ import annotations

import numpy as np

from ..runtime import dense
from ..runtime.lazy import lazy
from ..runtime.products import add_product, gram, mirrored, product

_INDEPENDENT = 1e-8  # the least singular value of a trend's function that counts, to the largest


class DenseKriging:
    """Holds the Cholesky factor L of K. Vectors are rows."""

    def __init__(self, factor: np.ndarray, design: np.ndarray, values: np.ndarray) -> None:
        """Use `of`, unless the factor is known."""
        self._factor = factor
        self._design = design
        self._values = values
        self._trend, self._trend_sizes = _orthonormal(dense.solve_lower(factor, design.T))

    @classmethod
    def of(cls, matrix: np.ndarray, design: np.ndarray, values: np.ndarray) -> DenseKriging:
        """Factorise K, as `dense.cholesky` takes it. The design's columns may be dependent."""
        return cls(dense.cholesky(matrix), design, values)

    def first(self, count: int) -> DenseKriging:
        """Return the same for only the first rows."""
        factor = np.asfortranarray(self._factor[:count, :count])
        return DenseKriging(factor, self._design[:count], self._values[:count])

    @property
    def degrees_of_freedom(self) -> int:
        """The number of contrasts that the trend leaves."""
        return len(self._values) - len(self._trend)

    @property
    def log_likelihood(self) -> float:
        """The restricted one, up to a constant that depends only on the design."""
        size = dense.log_determinant(self._factor) + 2 * np.log(self._trend_sizes).sum()
        return float(-(size + self.white @ self.white) / 2)

    @lazy
    def white(self) -> np.ndarray:
        """The values, whitened. Their squares add up to z'Πz."""
        return self.whiten(self._values)

    @lazy
    def weights(self) -> np.ndarray:
        """Πz."""
        return dense.solve_lower(self._factor, self.white, transposed=True)

    @lazy
    def precision(self) -> np.ndarray:
        """Π."""
        return mirrored(self.precision_beyond(None))

    def whiten(self, vectors: np.ndarray) -> np.ndarray:
        """Return L⁻¹b without the trend, for each b. The product of two results is b₁'Πb₂."""
        white = dense.solve_lower(self._factor, vectors)
        return white - product(product(white, self._trend.T), self._trend)

    def precision_beyond(self, first: DenseKriging | None) -> np.ndarray:
        """Return the lower triangle of Π, less the Π of some `first` rows, in Fortran order."""
        size = len(self._values)
        given = 0 if first is None else len(first._values)
        if given:
            root = np.zeros((size, size), order="F")
            root[given:] = dense.last_rows_of_inverse(self._factor, size - given)
        else:
            root = dense.inverse_factor(self._factor)
        lower = dense.lower_gram(root)
        add_product(lower, self._kriged_trend.T, self._kriged_trend, -1.0)
        if first is not None and given:
            add_product(lower[:given, :given], first._kriged_trend.T, first._kriged_trend)
        return lower

    def left_out(
        self, rows: np.ndarray, values: np.ndarray | None = None
    ) -> tuple[np.ndarray, np.ndarray]:
        """Krige some rows from the others. Return the errors and their covariance.

        An error is the value less its prediction. All are NaN if those rows alone determine a
        part of the trend, as the only point of a class does. Other `values` may have several rows.
        """
        if len(_orthonormal(np.delete(self._design, rows, axis=0).T)[0]) < len(self._trend):
            return np.full(len(rows), np.nan), np.full((len(rows), len(rows)), np.nan)
        indicators = np.zeros((len(rows), len(self._values)))
        indicators[np.arange(len(rows)), rows] = 1
        white = self.whiten(indicators)
        covariance = dense.inverse(dense.cholesky(gram(white)))
        own = self.white if values is None else self.whiten(values)
        return product(covariance, product(white, own.T)).T, covariance

    def each_left_out(self) -> tuple[np.ndarray, np.ndarray]:
        """Krige every row from all the others. Return the errors and variances, as `left_out`."""
        root = dense.inverse_factor(self._factor)
        plain = np.einsum("ij,ij->j", root, root)
        precisions = plain - np.sum(self._kriged_trend**2, axis=0)
        precisions[precisions < _INDEPENDENT * plain] = np.nan
        return self.weights / precisions, 1 / precisions

    @lazy
    def _kriged_trend(self) -> np.ndarray:
        return dense.solve_lower(self._factor, self._trend, transposed=True)


def _orthonormal(rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return orthonormal rows with the same span, and the singular values that go with them."""
    if len(rows) == 1 and (size := np.sqrt(rows @ rows.T)[0]):  # the usual constant
        return rows / size, size
    if not rows.size:
        return rows[:0], np.empty(0)
    _, sizes, vectors = np.linalg.svd(rows, full_matrices=False)
    is_independent = sizes > _INDEPENDENT * sizes[0]
    return vectors[is_independent], sizes[is_independent]
