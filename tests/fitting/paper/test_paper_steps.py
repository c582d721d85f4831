"""Each step of the paper's recipe, against a plain dense computation."""

import threading
from itertools import islice

import numpy as np
import pytest
from scipy.linalg import solve_triangular
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist
from sklearn.linear_model import Lasso

from taperkrig.covariance.random_field import random_field
from taperkrig.covariance.terms import Term
from taperkrig.data.observations import Observations
from taperkrig.errors import Cancelled, InputError
from taperkrig.fitting.paper import em
from taperkrig.fitting.paper.dictionary import dictionary_for
from taperkrig.fitting.paper.lasso import LassoPath, lasso_path, solve_path, unconverged_allowed
from taperkrig.fitting.paper.lasso_em import reinject_nugget
from taperkrig.fitting.paper.moments import Moments, plain_moments
from taperkrig.fitting.paper.small_scale import default_taper
from taperkrig.fitting.paper.sparse_covariance import (
    CellWeighting,
    bounded_subset,
    factorise,
    tapered_matrix,
    weighted_moments,
)
from taperkrig.fitting.paper.variogram import Family, VariogramModel
from taperkrig.geometry.plane import Plane
from taperkrig.geometry.sphere import Sphere
from taperkrig.options.table import FitOptions
from taperkrig.runtime.executor import in_background
from taperkrig.runtime.run import Run

PLANE = Plane((0.0, 0.0))
MODEL = VariogramModel(Term("exponential", 0.2, "spherical", 0.1), 0.4, 0.05)


def observed(points, values=None, repeats=1.0, errors=0.0):
    ones = np.ones(len(points))
    values = ones if values is None else values
    return Observations(PLANE, points, values, ones[:, None], repeats * ones, errors * ones)


def dictionary(points, space=PLANE, **options):
    return dictionary_for(space, points, FitOptions(method="lasso-em", **options), 0.0)


@pytest.fixture(scope="module")
def data():
    random = np.random.default_rng(0)
    points = random.random((500, 2))
    values = random_field(points, scales=[0.2], variances=[1]) + 0.2 * random.standard_normal(500)
    return observed(points, values, random.integers(1, 4, 500), random.uniform(0, 0.05, 500))


@pytest.fixture(scope="module")
def system(data):
    """BasisFunctions, dense P and A, and their moments."""
    functions = dictionary(data.points, basis_ranges=(0.6, 0.3)).take(np.arange(3, 950, 17))
    p = functions.at(data.space, data.points).T
    a = MODEL.sill * MODEL.term.at(cdist(data.points, data.points))
    a += np.diag(MODEL.nugget / data.repeats + data.error_variance)
    inverse, z = np.linalg.inv(a), data.values
    return functions, p, a, Moments(p.T @ inverse @ p, p.T @ inverse @ z, z @ inverse @ z, len(z))


@pytest.mark.parametrize("solver", ["scipy", "cholmod"])
def test_sparse_products_with_the_inverse_equal_dense_ones(data, system, solver, monkeypatch):
    if solver == "cholmod":
        pytest.importorskip("sksparse.cholmod")
    monkeypatch.setenv("TAPERKRIG_SOLVER", solver)
    functions, _, a, expected = system
    matrix = tapered_matrix(MODEL, data)
    found = weighted_moments(factorise(matrix), functions, data, Run())
    np.testing.assert_allclose(matrix.toarray(), a, atol=1e-7)
    np.testing.assert_allclose(found.gram, expected.gram, atol=1e-5)
    np.testing.assert_allclose(found.scores, expected.scores, atol=1e-5)
    assert found.squares == pytest.approx(expected.squares)


@pytest.mark.parametrize("fixed", [False, True])
def test_em_iterates_equal_dense_ones(data, system, fixed):
    _, p, a, moments = system
    scale, b, inverse = 0.8, np.eye(p.shape[1]), np.linalg.inv(a)
    for found in islice(em.iterates(moments, scale, fixed=fixed), 30):
        assert found.scale == pytest.approx(scale)
        assert found.log_determinant == pytest.approx(np.linalg.slogdet(b)[1], abs=1e-6)
        np.testing.assert_allclose(found.covariance(), b, atol=1e-7)
        gain = b @ p.T @ np.linalg.inv(scale * a + p @ b @ p.T)
        mean, covariance = gain @ data.values, b - gain @ p @ b
        residuals, b = data.values - p @ mean, covariance + np.outer(mean, mean)
        if not fixed:
            scale = (residuals @ inverse @ residuals + np.sum(moments.gram * covariance)) / len(a)


@pytest.mark.parametrize("fixed", [False, True])
def test_the_likelihood_never_falls(data, system, fixed):
    _, p, a, moments = system
    likelihoods = []
    for found in islice(em.iterates(moments, fixed=fixed), em.run_em(moments, fixed=fixed)[1] + 1):
        root = np.linalg.cholesky(found.scale * a + p @ found.covariance() @ p.T)
        white = solve_triangular(root, data.values, lower=True)
        likelihoods.append(-np.log(root.diagonal()).sum() - white @ white / 2)
    assert np.diff(likelihoods).min() > 0


def test_em_stops_after_twenty_calm_iterations(system):
    count = em.run_em(system[3])[1]
    steps = list(islice(em.iterates(system[3]), count + 1))
    changes = [em.stopping_criterion(*pair) for pair in zip(steps, steps[1:])]
    assert max(changes[-20:]) < 1e-3 <= changes[-21]


@pytest.mark.parametrize("penalty", [0.01, 0.001])
def test_the_lasso_reaches_the_minimum_of_a_dense_one(data, system, penalty, monkeypatch):
    functions, p, *_ = system
    moments = plain_moments(functions, data, Run())
    np.testing.assert_allclose(moments.gram, p.T @ p, atol=1e-9)
    expected = Lasso(penalty, fit_intercept=False, tol=1e-8, max_iter=10**5).fit(p, data.values)

    def solved():
        with unconverged_allowed():
            *_, (columns, found) = solve_path(moments, np.geomspace(0.1, penalty, 30), Run())
        residuals = data.values - p[:, columns] @ found
        spread = np.bincount(columns, found, len(functions))[None]
        assert moments.squared_errors(spread) == pytest.approx([residuals @ residuals])
        return np.bincount(columns, found, p.shape[1])

    def objective(coefficients):
        return (
            np.mean((data.values - p @ coefficients) ** 2) / 2 + penalty * abs(coefficients).sum()
        )

    assert objective(solved()) == pytest.approx(objective(expected.coef_), rel=1e-3)
    monkeypatch.setattr("taperkrig.fitting.paper.lasso._TOLERANCE", 1e-8)
    monkeypatch.setattr("taperkrig.fitting.paper.lasso._MOST_SWEEPS", 10**5)
    np.testing.assert_allclose(solved(), expected.coef_, atol=0.01)


def test_cross_validation_finds_planted_functions_and_the_noise(data, system):
    functions, p, *_ = system
    planted = np.argsort(p.sum(axis=0))[-2:]
    values = p[:, planted] @ [3, -3] + np.random.default_rng(1).normal(0, 0.1, len(p))
    path = lasso_path(functions, observed(data.points, values), 0, Run())
    chosen = path.selections[path.one_standard_error()]
    assert set(planted) <= set(chosen) and len(chosen) < 8
    assert path.error.min() == pytest.approx(0.01, rel=0.2)
    assert not len(path.selections[0])


def test_the_rules_that_pick_a_penalty():
    errors = np.array([1.0, 0.6, 0.42, 0.4, 0.5]) + np.array([[-0.05], [0.05]])
    path = LassoPath(np.geomspace(1, 0.1, 5), [], errors)
    assert [path.leaving(variance) for variance in (2, 0.7, 0.5, 0.1)] == [0, 1, 2, 2]
    assert path.one_standard_error() == 2


def test_reinjection_follows_the_formula_and_keeps_the_nugget(data):
    found = reinject_nugget(MODEL, 0.5, observed(data.points), nugget_is_given=False)
    assert found.sill == pytest.approx(0.2 * (1 + 0.05 / 0.4 - 0.05 / 0.2))
    assert found.nugget == 0.05


@pytest.mark.parametrize("given", [False, True])
def test_reinjection_never_makes_the_sill_negative(data, given):
    found = reinject_nugget(MODEL, 0.01, observed(data.points), nugget_is_given=given)
    assert found.sill > 0
    assert found.nugget == pytest.approx(0.05 if given else 0.0045 - found.sill)


def test_the_default_taper_is_as_smooth_as_the_covariance():
    names = ("exponential", "spherical", "cubic", "gaussian", "matern")
    expected = ["spherical", "spherical", "wendland1", "wendland2", "wendland2"]
    assert [default_taper(Family(name)) for name in names] == expected
    assert default_taper(Family("matern", smoothness=1.0)) == "wendland1"


def test_the_dictionary_crosses_kernels_ranges_and_orientations(data):
    found = dictionary(data.points, basis_kernels=("bisquare", "cubic"), basis_ranges=(0.2, 0.5))
    shapes = set(zip(found.kernels, found.major, found.minor))
    pairs = [(0.2, 0.2), (0.5, 0.2), (0.5, 0.5)]
    assert shapes == {(kernel, *pair) for kernel in ("bisquare", "cubic") for pair in pairs}
    x, y = found.axes[found.minor < found.major].T
    assert set(np.rint(np.degrees(np.arctan2(y, x)))) == {0, 45, 90, 135}
    with pytest.raises(InputError, match="basis_ranges"):
        dictionary(data.points, basis_ranges=(0.001, 0.01, 0.02))


def test_on_the_sphere_functions_are_tangent_and_cover_the_poles():
    random, sphere = np.random.default_rng(2), Sphere()
    latitudes = np.degrees(np.arcsin(random.uniform(-1, 1, 3000)))
    points = sphere.embed(np.column_stack([random.uniform(0, 360, 3000), latitudes]))
    found = dictionary(points, sphere)
    np.testing.assert_allclose(np.sum(found.axes * found.centres, axis=1), 0, atol=1e-6)
    cover = found.at(sphere, sphere.embed(np.array([[0, 90], [0, -90], [180, 0], [30, 45]]))).sum(
        axis=0
    )
    assert cover.max() < 1.2 * cover.min()


def test_a_cluster_is_thinned_and_the_rest_is_not():
    random, said = np.random.default_rng(3), []
    points = np.vstack([random.normal(0.5, 0.002, (30_000, 2)), random.random((3000, 2))])
    kept = bounded_subset(PLANE, observed(points), 0.03, 0, Run(info=said.append)).points
    tree = cKDTree(kept)
    assert tree.count_neighbors(tree, 0.03) < 16e6  # of 900 million
    far = [np.count_nonzero(np.abs(part - 0.5).max(axis=1) > 0.06) for part in (points, kept)]
    assert far[0] == far[1]
    assert "uses them all" in said[0]


def test_a_call_that_never_checks_can_still_be_cancelled():
    started, release = threading.Event(), threading.Event()

    def work(_):
        started.set()
        release.wait()

    with pytest.raises(Cancelled):
        in_background(work, Run(is_cancelled=started.is_set))
    release.set()


def test_weighting_by_cells_is_close_to_the_dense_inverse():
    random = np.random.default_rng(0)
    points = random.random((2000, 2))
    values = random_field(points, scales=[0.2], variances=[1]) + 0.2 * random.standard_normal(2000)
    data = observed(points, values, random.integers(1, 4, 2000), random.uniform(0, 0.05, 2000))
    functions = dictionary(points, basis_ranges=(0.6, 0.3)).take(np.arange(3, 950, 17))
    a = MODEL.sill * MODEL.term.at(cdist(points, points))
    a += np.diag(MODEL.nugget / data.repeats + data.error_variance)
    both = np.vstack([functions.at(PLANE, points), values])
    expected = both @ np.linalg.solve(a, both.T)
    weighting = CellWeighting(MODEL, data, Run())
    found = weighting(functions, Run())
    assert len(weighting._cells) > 8 and found.count == 2000
    whole = np.block([[found.gram, found.scores[:, None]], [found.scores, found.squares]])
    ratios = np.linalg.eigvals(np.linalg.solve(expected, whole)).real  # over every combination
    np.testing.assert_allclose(ratios, 1, atol=0.02)
