import sys
from types import SimpleNamespace

import numpy as np
import pytest
from scipy import sparse
from scipy.spatial.distance import cdist

from taperkrig.covariance.kernels import spherical
from taperkrig.errors import InputError
from taperkrig.fitting.paper.sparse_covariance import factorise, solver_name


@pytest.fixture(params=["scipy", "cholmod"])
def solver(request, monkeypatch):
    if request.param == "cholmod":
        pytest.importorskip("sksparse.cholmod")
    monkeypatch.setenv("TAPERKRIG_SOLVER", request.param)
    assert solver_name() == request.param


def tapered(count, reach):
    points = np.random.default_rng(0).random((count, 2))
    return spherical(cdist(points, points) / reach) + 0.01 * np.eye(count)


# CHOLMOD factorises the first in simplicial mode and the second in supernodal mode.
@pytest.mark.parametrize("matrix", [tapered(40, 0.1), tapered(600, 0.3), tapered(1, 1)])
def test_the_factor_agrees_with_dense_algebra(solver, matrix):
    factor = factorise(sparse.csr_matrix(matrix))
    right = np.random.default_rng(1).standard_normal((len(matrix), 3))
    np.testing.assert_allclose(factor.solve(right), np.linalg.solve(matrix, right), atol=1e-9)
    np.testing.assert_allclose(matrix @ factor.solve(right[:, 0]), right[:, 0], atol=1e-9)
    assert factor.log_determinant == pytest.approx(np.linalg.slogdet(matrix)[1])


@pytest.mark.parametrize(
    "matrix", [np.diag([1.0, -1, -2]), np.ones((3, 3)), tapered(600, 0.3) - 0.5 * np.eye(600)]
)
def test_a_matrix_that_is_not_positive_definite_is_refused(solver, matrix):
    with pytest.raises(np.linalg.LinAlgError):
        factorise(sparse.csc_matrix(matrix))


def test_scipy_stands_in_for_a_missing_cholmod_unless_it_is_demanded(monkeypatch):
    monkeypatch.setitem(sys.modules, "sksparse.cholmod", None)
    monkeypatch.delenv("TAPERKRIG_SOLVER", raising=False)
    assert solver_name() == "scipy"
    for value, said in (("cholmod", "not installed"), ("mumps", "scipy or cholmod")):
        monkeypatch.setenv("TAPERKRIG_SOLVER", value)
        with pytest.raises(InputError, match=said):
            solver_name()


def test_the_calls_of_scikit_sparse_0_5_are_used_where_they_exist(monkeypatch):
    """On a mock, since a machine has only one of the two versions."""

    def cho_factor(matrix, *, lower):
        full = matrix.toarray()
        return SimpleNamespace(
            solve=lambda right: np.linalg.solve(full, right),
            logdet=lambda: np.linalg.slogdet(full)[1],
        )

    monkeypatch.setitem(sys.modules, "sksparse.cholmod", SimpleNamespace(cho_factor=cho_factor))
    monkeypatch.setenv("TAPERKRIG_SOLVER", "cholmod")
    factor = factorise(sparse.diags([2.0, 4.0]))
    np.testing.assert_allclose(factor.solve(np.ones(2)), [0.5, 0.25])
    assert factor.log_determinant == pytest.approx(np.log(8))
