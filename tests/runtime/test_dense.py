"""The dense routines, through ctypes and through SciPy's wrappers, against NumPy."""

import numpy as np
import pytest
from scipy.linalg import cython_lapack

from taperkrig.runtime import dense, lapack, packed, products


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
    last = min(count, size)
    root = np.linalg.inv(np.linalg.cholesky(matrix))
    np.testing.assert_allclose(dense.last_rows_of_inverse(factor, last), root[-last:], atol=1e-10)
    assert dense.log_determinant(factor) == pytest.approx(np.linalg.slogdet(matrix)[1])
    with pytest.raises(np.linalg.LinAlgError):
        dense.cholesky(-matrix)


LAYOUTS = {
    "rows": np.ascontiguousarray,
    "columns": np.asfortranarray,
    "a block of rows": lambda matrix: np.pad(matrix, 2)[2:-2, 2:-2],
    "a block of columns": lambda matrix: np.asfortranarray(np.pad(matrix, 2))[2:-2, 2:-2],
    "every other": lambda matrix: np.repeat(np.repeat(matrix, 2, 0), 2, 1)[::2, ::2],
    "reversed": lambda matrix: matrix[::-1].copy()[::-1],
}


@pytest.mark.parametrize(
    "shape", [(3, 4, 5), (30, 40, 50), (130, 140, 150), (1, 99, 99), (99, 1, 99), (99, 99, 1),
              (1100, 1000, 1), (1, 1000, 1100), (0, 5, 5), (5, 0, 5), (1, 9000, 1)], ids=str,
)  # fmt: skip
def test_products_match_numpy_in_every_layout(shape):
    random = np.random.default_rng(0)
    first, second = random.random(shape[:2]), random.random(shape[1:])
    expected = first @ second
    for one in LAYOUTS.values():
        np.testing.assert_allclose(products.gram(one(first[:300])), first[:300] @ first[:300].T)
        np.testing.assert_allclose(products.product(one(first), second[:, 0]), expected[:, 0])
        for other in LAYOUTS.values():
            np.testing.assert_allclose(products.product(one(first), other(second)), expected)
            out = other(expected.copy())
            products.add_product(out, one(first), one(second), -3.0)
            np.testing.assert_allclose(out, -2 * expected)


def test_a_product_of_shapes_that_do_not_match_never_reaches_blas():
    with pytest.raises(ValueError):
        products.product(np.ones((200, 200)), np.ones((201, 200)))
    with pytest.raises(ValueError):
        products.add_product(np.ones((200, 199)), np.ones((200, 200)), np.ones((200, 200)))


@pytest.mark.parametrize("size", [1, 2, 7, 60])
def test_packed_matrices_match_whole_ones(size):
    vector, *rows = np.random.default_rng(0).random((9, size))
    first, second = (part.T @ part for part in np.split(np.array(rows), 2))
    stack = np.array([packed.pack(first), packed.pack(np.asfortranarray(np.tril(second)))])
    np.testing.assert_array_equal(packed.unpack(stack), [first, second])
    np.testing.assert_array_equal(np.tril(packed.lower_triangle(stack[0])), np.tril(first))
    np.testing.assert_array_equal(stack[0, packed.diagonal(size)], first.diagonal())
    np.testing.assert_allclose(packed.times(stack[1], vector), second @ vector)
    total = stack[0].copy()
    packed.add(total, stack[1], 0.5)
    np.testing.assert_allclose(packed.unpack(total), first + 0.5 * second)
    np.testing.assert_allclose(packed.unpack(packed.outer(vector)), np.outer(vector, vector))
    assert packed.dot(stack[0], packed.for_traces(second)) == pytest.approx(
        np.trace(first @ second)
    )


@pytest.mark.parametrize("size", [5, 90, 450])
def test_single_precision_stays_single_and_a_mixture_becomes_double(size):
    random = np.random.default_rng(0)
    rows = random.standard_normal((size, 3 * size))
    matrix = rows @ rows.T
    single = rows.astype(np.float32)
    factor = dense.cholesky(products.gram(single))
    half = size // 2
    root = np.linalg.inv(np.linalg.cholesky(matrix))
    for found, expected in [
        (products.product(single, single.T), matrix),
        (products.product(single, single[0]), matrix[0]),
        (dense.inverse(factor), np.linalg.inv(matrix)),
        (dense.last_rows_of_inverse(factor, half), root[-half:]),
        (dense.solve(factor, rows.T), np.linalg.solve(matrix, rows).T),
    ]:
        assert found.dtype == np.float32
        np.testing.assert_allclose(found, expected, atol=2e-5 * abs(expected).max())
    mixed = products.product(single, rows.T)
    np.testing.assert_allclose(mixed, single.astype(float) @ rows.T, atol=1e-9)
