"""The dense routines, through ctypes and through SciPy's wrappers, against NumPy."""

import numpy as np
import pytest
from scipy.linalg import cython_lapack

from taperkrig.runtime import dense, lapack


@pytest.fixture(params=[lapack.DirectRoutines, lapack.ScipyRoutines], autouse=True)
def routines(request, monkeypatch):
    """The wrappers are reached as they would be: by a SciPy without the Cython entry points."""
    lapack.routines.cache_clear()
    if request.param is lapack.ScipyRoutines:
        monkeypatch.delattr(cython_lapack, "__pyx_capi__")
    assert type(lapack.routines()) is request.param
    yield
    lapack.routines.cache_clear()


@pytest.mark.parametrize(("count", "size"), [(1, 1), (9, 1), (1, 90), (7, 90), (40, 90), (40, 333)])
@pytest.mark.parametrize("order", "CF")
def test_dense_routines_match_numpy(count, size, order):
    rows = np.array(np.random.default_rng(0).standard_normal((count, size)), order=order)
    matrix = np.atleast_2d(np.cov(np.random.default_rng(1).standard_normal((size, 2 * size))))
    factor = dense.cholesky(np.array(matrix, order=order))
    half = dense.halved(dense.lower_gram(dense.inverse_factor(factor)))
    expected = np.diag(rows @ np.linalg.solve(matrix, rows.T))
    np.testing.assert_allclose(dense.quadratic(half, rows), expected)
    np.testing.assert_allclose(dense.solve(factor, rows), np.linalg.solve(matrix, rows.T).T)
    np.testing.assert_allclose(dense.inverse(factor), np.linalg.inv(matrix), atol=1e-10)
    assert dense.log_determinant(factor) == pytest.approx(np.linalg.slogdet(matrix)[1])
    with pytest.raises(np.linalg.LinAlgError):
        dense.cholesky(-matrix)
