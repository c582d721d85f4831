"""The analyst's tools against dense algebra and Monte Carlo."""

from dataclasses import replace

import numpy as np
import pandas
import pytest
import shapely
from dense_reference import joint_covariance, krige_densely
from models import KINDS, dense_posterior, elaborate, model_of, placed, simulated
from scipy.stats import norm

import taperkrig
from taperkrig.analysis.blocks import Blocks, block_means, block_prediction
from taperkrig.analysis.fitted_variogram import FittedVariogram, at_all_scales, residuals_of
from taperkrig.analysis.simulation import RandomField
from taperkrig.analysis.validation import assign_folds
from taperkrig.covariance.model import LEVELS, TERMS
from taperkrig.covariance.sparse_part import SparsePart
from taperkrig.data.sample import Sample, Targets
from taperkrig.geometry.crs import Crs
from taperkrig.geometry.metric import Metric
from taperkrig.geometry.nodes import Outline, nodes_of_spans
from taperkrig.jobs.outputs.averages import polygon_means
from taperkrig.runtime.run import Run
from taperkrig.solver import regions

TRANSFORMS = ("log", "box-cox", "normal-score")
PLACES = np.vstack([np.random.default_rng(7).random((28, 2)), [[0.4, 0.4], [0.41, 0.4]]])


def square(centre, side, count):
    along = side * ((np.arange(count) + 0.5) / count - 0.5)
    return centre + np.column_stack([np.tile(along, count), np.repeat(along, count)])


def means_over(model, parts):
    return block_rows(model, parts)[:2]


def block_rows(model, parts):
    owners = np.repeat(np.arange(len(parts)), [len(part) for part in parts])
    blocks = Blocks(Targets(np.vstack(parts)), owners, np.ones(len(owners)))
    return block_means(model._predictor, len(parts), 1, lambda _: blocks, Run())


def test_gaussian_risk_follows_the_prediction_and_sd():
    found = model_of("small").predict(np.vstack([PLACES, [np.nan, 0]]))
    expected = norm(found.prediction, found.sd)
    assert found.exceedance(52) == pytest.approx(expected.sf(52), abs=1e-5, nan_ok=True)
    assert found.quantile(0.1) == pytest.approx(expected.ppf(0.1), nan_ok=True)


@pytest.mark.parametrize("kind", KINDS)
def test_block_means_match_dense_kriging(kind):
    model = model_of(kind)
    shapes = [(0.7, 0.01, 4), (0.2, 0.06, 8), (0.5, 0.25, 16), (0.4, 0.1, 6), (0.5, 0.9, 36)]
    parts = [placed(model, square(*shape)) for shape in shapes]
    mean, covariance = dense_posterior(model, np.vstack(parts))
    rows = np.split(np.arange(len(mean)), np.cumsum([len(part) for part in parts])[:-1])
    found, sd = means_over(model, parts)
    assert found == pytest.approx(
        [mean[r].mean() for r in rows], abs=0.005 * model._fitted.standardised.scale
    )
    assert sd == pytest.approx([covariance[np.ix_(r, r)].mean() ** 0.5 for r in rows], rel=0.02)


@pytest.mark.parametrize("kind", TRANSFORMS)
def test_block_means_under_a_transform_match_monte_carlo(kind):
    model, generator = model_of(kind), np.random.default_rng(0)
    for nodes in (square(0.4, 0.25, 10), square(0.7, 0.05, 5)):
        draws = generator.multivariate_normal(*dense_posterior(model, nodes), 10_000)
        draws = model.predict(nodes, filter_noise=True).distribution.value_at(draws).mean(axis=1)
        mean, sd = means_over(model, [nodes])
        assert mean == pytest.approx(draws.mean(), rel=0.01)
        assert sd == pytest.approx(draws.std(), rel=0.04)


@pytest.mark.parametrize("kind", [*TRANSFORMS, "rain"])
def test_quantiles_and_risk_of_a_mean_under_a_transform_match_monte_carlo(kind):
    model, generator = model_of(kind), np.random.default_rng(0)
    for centre, side in ((0.4, 0.25), (0.4, 0.05), (0.7, 0.05), (0.5, 0.8)):
        nodes = square(centre, side, 12)
        draws = generator.multivariate_normal(*dense_posterior(model, nodes), 2000)
        draws = model.predict(nodes, filter_noise=True).distribution.value_at(draws).mean(axis=1)
        found = block_prediction(model._predictor, block_rows(model, [nodes]), with_shape=True)
        for level in (0.05, 0.5, 0.95):
            assert np.mean(draws < found.quantile(level)) == pytest.approx(level, abs=0.06)
        assert found.exceedance(np.quantile(draws, 0.8)) == pytest.approx(0.2, abs=0.04)


def test_a_polygon_has_enough_nodes():
    model, ring = model_of("elaborate"), np.array([[0.6, 0.6], [0.8, 0.6], [0.8, 0.8], [0.6, 0.8]])
    found = polygon_means(model._predictor, [[ring]], Run())
    mean, covariance = dense_posterior(model, square(0.7, 0.2, 48))
    assert found["prediction"] == pytest.approx(mean.mean(), abs=0.05)
    assert found["sd"] == pytest.approx(covariance.mean() ** 0.5, rel=0.02)
    assert found["sd"] < 0.3 * np.sqrt(covariance.diagonal()).mean()


def test_a_polygon_without_area_is_blank():
    found = polygon_means(
        model_of("small")._predictor, [[], [np.array([[0, 0], [1, 1], [0.5, 0.5]])]], Run()
    )
    assert np.isnan(found["prediction"]).all() and np.isnan(found["sd"]).all()


def polygon_nodes(rings, spacing, most, crs):
    return nodes_of_spans(Outline(rings, crs).spans(spacing / 2, most))[:2]


def test_nodes_respect_holes_islands_and_latitude():
    ring = shapely.Point(0, 0).buffer(1).difference(shapely.box(0, 0, 0.51, 0.52))
    shape = shapely.union(ring, shapely.Polygon([(5, 40), (7, 40), (5, 42)]))
    rings = [shapely.get_coordinates(each) for each in shapely.get_rings(shape.geoms)]
    nodes, areas = polygon_nodes(rings, 0.2, 10_000, Crs())
    assert shapely.contains_xy(shape, *nodes.T).all()
    assert areas.sum() == pytest.approx(shape.area, rel=0.01)
    nodes, areas = polygon_nodes(
        [np.array([[0, 0], [90, 0], [90, 90], [0, 90]])], 5, 10_000, Crs(geographic=True)
    )
    assert np.average(np.sin(np.radians(nodes[:, 1])), weights=areas) == pytest.approx(
        0.5, abs=0.002
    )


@pytest.mark.parametrize("kind", ["elaborate", "stretched"])
def test_random_waves_have_the_covariance_of_the_model(kind):
    covariance = model_of(kind)._fitted.covariance
    steps = np.array([[0, 0], [0.001, 0], [0.02, 0], [0, 0.02], [0.02, 0.02], [0.1, 0], [0.4, 0]])
    sites, generator = covariance.sites(steps - 0.2, steps[:, :0]), np.random.default_rng(0)
    field = RandomField(covariance)
    draws = np.vstack([field.draw(generator)(sites) for _ in range(400)])
    expected = SparsePart(covariance).between(sites, sites)
    increments = expected[0, 0] + expected.diagonal()[1:] - 2 * expected[0, 1:]
    assert np.var(draws[:, 1:] - draws[:, :1], axis=0) == pytest.approx(increments, rel=0.12)


@pytest.mark.parametrize("kind", KINDS)
def test_realisations_have_the_kriging_mean_and_covariance(kind):
    model, count = model_of(kind), 200
    targets = placed(model, PLACES)
    mean, covariance = dense_posterior(model, targets)
    errors = model.simulate(targets, count, filter_noise=True) - mean
    assert np.abs(errors.mean(axis=0) / np.sqrt(covariance.diagonal() / count)).max() < 4
    variances, axes = np.linalg.eigh(covariance)
    kept = variances > 1e-4 * variances.max()
    white = errors @ axes[:, kept] / np.sqrt(variances[kept])
    assert np.mean(white**2) == pytest.approx(1, abs=4 * np.sqrt(2 / white.size))
    assert np.abs(white.T @ white / count - np.eye(kept.sum())).max() < 0.4


def test_simulated_measurements_converge_to_the_maps_and_are_seeded():
    model = model_of("log")
    drawn, kriged = model.simulate(PLACES, 200, seed=4), model.predict(PLACES)
    assert np.mean(((drawn - kriged.prediction) / kriged.sd) ** 2) == pytest.approx(1, abs=0.1)
    first = model.simulate(PLACES, 2, seed=4, filter_noise=True)
    again = model.simulate(PLACES[:5], 1, seed=4, filter_noise=True)
    assert again[0] == pytest.approx(first[0, :5], rel=2e-3)
    assert np.abs(first - model.simulate(PLACES, 2, seed=5, filter_noise=True)).mean() > 1


@pytest.mark.parametrize("kind", KINDS)
def test_components_match_dense_algebra(kind):
    model = model_of(kind)
    covariance, data = model._fitted.covariance, model._fitted.observations
    targets = placed(model, PLACES)
    points, design, _ = model._predictor.embed(Targets(targets))
    inverse = np.linalg.inv(joint_covariance(covariance, data, points)[0])
    weighted = data.design.T @ inverse
    trend = np.linalg.solve(weighted @ data.design, weighted @ data.values)
    terms = covariance.keeping(lambda each: each.family == TERMS)
    small = SparsePart(terms).between(terms.sites(points, design), terms.sites_of(data))
    small = small @ inverse @ (data.values - data.design @ trend)
    found, centre, scale = (
        model.components(targets),
        model._fitted.standardised.centre,
        model._fitted.standardised.scale,
    )
    assert found.trend == pytest.approx(centre + scale * design @ trend, abs=0.005 * scale)
    assert found.small_scale == pytest.approx(scale * small, abs=0.005 * scale)
    total = found.trend + found.medium_scale + found.small_scale
    assert total == pytest.approx(model.predict(targets).prediction)


@pytest.mark.parametrize("kind", KINDS)
def test_leave_one_out_matches_dense_algebra(kind):
    model = model_of(kind)
    data, found = model._fitted.observations, model.validate()
    among = joint_covariance(model._fitted.covariance, data, data.points[:1])[0]
    border = np.zeros((data.design.shape[1],) * 2)
    inverse = np.linalg.inv(np.block([[among, data.design], [data.design.T, border]]))
    inverse, scale, rows = (
        inverse[: len(data), : len(data)],
        model._fitted.standardised.scale,
        model._fitted.standardised.row_of,
    )
    residuals = scale * (inverse @ data.values / inverse.diagonal())[rows]
    assert found.residual == pytest.approx(residuals, abs=0.01 * scale)
    assert found.sd == pytest.approx(scale * inverse.diagonal()[rows] ** -0.5, rel=0.01)
    assert found.scores["rmse"] == pytest.approx(np.sqrt(np.mean(residuals**2)), rel=0.005)


@pytest.mark.parametrize("kind", ["elaborate", "log"])
def test_scores_match_monte_carlo(kind):
    model = model_of(kind)
    found, generator = model.validate(), np.random.default_rng(0)
    draws = generator.standard_normal((2, 400, len(found.sd)))
    if kind == "log":
        spread = np.sqrt(np.log1p((found.sd / found.prediction) ** 2))
        draws = found.prediction * np.exp(spread * draws - spread**2 / 2)
    else:
        draws = found.prediction + found.sd * draws
    crps = np.mean(abs(draws - found.observed)) - np.mean(abs(draws[0] - draws[1])) / 2
    low, high = np.quantile(draws, [0.025, 0.975], axis=(0, 1))
    inside = (low < found.observed) & (found.observed < high)
    assert found.scores["crps"] == pytest.approx(crps, rel=0.01)
    assert found.scores["coverage"] == pytest.approx(inside.mean(), abs=0.01)
    assert found.scores["bias"] == pytest.approx(-found.residual.mean())


def test_a_fold_is_predicted_by_a_model_that_has_not_seen_it():
    model = model_of("small")
    found, sample = model.validate("k-fold", folds=3), model._fitted.sample
    held = found.fold == 2
    other = taperkrig.fit(sample.coordinates[~held], sample.values[~held])
    assert found.prediction[held] == pytest.approx(
        other.predict(sample.coordinates[held]).prediction
    )


def test_folds_keep_repeats_together_and_blocks_keep_neighbours():
    points, values = simulated(2000)
    sample = Sample(np.vstack([points, points + [1e-4, 0], points]), np.tile(values, 3))
    for scheme, together in (("k-fold", 0.2), ("blocks", 1)):
        own, neighbour, repeat = assign_folds(sample, scheme, 5, 0).reshape(3, -1)
        assert (own == repeat).all()
        assert np.mean(own == neighbour) == pytest.approx(together, abs=0.03)


def test_a_layer_solved_by_regions_is_validated_and_split_into_components(monkeypatch):
    whole, parts = model_of("elaborate").validate(), model_of("elaborate").components(PLACES)
    monkeypatch.setattr(regions, "WHOLE_POINTS", 1000)
    monkeypatch.setattr(regions, "REGION_POINTS", 800)
    monkeypatch.setattr(regions, "SMALLEST_REGION", 800)
    model = elaborate(model_of("elaborate")._fitted.sample)
    assert model.validate().scores["rmse"] == pytest.approx(whole.scores["rmse"], rel=0.005)
    assert model.components(PLACES).small_scale == pytest.approx(parts.small_scale, abs=0.1)
    along = model.components(np.linspace([0, 0], [1, 1], 200)).trend
    assert np.abs(np.diff(along, 2)).max() < 1e-9


def test_covariate_coefficients_are_those_of_generalised_least_squares():
    points, values = simulated(1200)
    generator = np.random.default_rng(4)
    height, soil = generator.normal(300, 50, 1200), generator.integers(1, 4, 1200)
    covariates = {"height": height, "feet": height / 0.3048, "soil": soil}
    values = values + 0.02 * height + (soil == 3)
    model = taperkrig.fit(
        points, values, covariates=covariates, categorical="soil", trend="constant",
        covariate_effect="linear",
    )  # fmt: skip
    data, order = model._fitted.observations, np.argsort(model._fitted.standardised.row_of)
    design = np.column_stack([np.ones(1200), height, soil == 2, soil == 3])[order]
    among = (
        model._fitted.standardised.scale**2
        * joint_covariance(model._fitted.covariance, data, data.points[:1])[0]
    )
    weighted = np.linalg.solve(among, design).T
    covariance = np.linalg.inv(weighted @ design)
    found = {effect["name"]: effect for effect in model.facts()["coefficients"]}
    for column, name in enumerate(("height", "soil = 2", "soil = 3"), 1):
        error = np.sqrt(covariance[column, column])
        expected = (covariance @ weighted @ values[order])[column]
        assert found[name]["estimate"] == pytest.approx(expected, abs=0.05 * error)
        assert found[name]["standard_error"] == pytest.approx(error, rel=0.01)
    assert found["feet"]["estimate"] is None
    at = {"height": [300, np.nan, 300], "feet": [984, 984, 984], "soil": [3.0, 3.0, 4.0]}
    assert np.isnan(model.predict(PLACES[:3], covariates=at).sd).tolist() == [False, True, True]


@pytest.mark.parametrize("method", ["auto", "lasso-em", "taper", "low-rank"])
def test_measurement_errors_weigh_the_points(method):
    points, truth = simulated(700)
    error = np.where(np.arange(500) % 2, 0.05, 2.0)
    values = truth[:500] + error * np.random.default_rng(8).standard_normal(500)
    model = taperkrig.fit(points[:500], values, error=error, method=method)
    found = model.predict(points[500:], filter_noise=True)
    blind = taperkrig.fit(points[:500], values, method=method).predict(points[500:])
    assert np.std(found.prediction - truth[500:]) < np.std(blind.prediction - truth[500:])
    prediction, sd = krige_densely(model, points[500:])
    assert found.prediction == pytest.approx(prediction, abs=0.005)
    assert found.sd == pytest.approx(sd, rel=0.01)


def variograms_of(model):
    """The fitted semivariances, and the empirical ones."""
    fitted = FittedVariogram(model)
    found = at_all_scales(fitted, residuals_of(model, Run()), Run())
    return fitted.nugget * found.nugget_share + found.rise, found.semivariance


def test_the_fitted_variogram_follows_the_empirical_one():
    fitted, empirical = variograms_of(model_of("sphere")._fitted)
    assert fitted[3:10] == pytest.approx(empirical[3:10], rel=0.2)


def test_the_fitted_variogram_is_the_same_however_one_anisotropy_is_written():
    model = model_of("stretched")._fitted
    space = model.covariance.space

    def with_metric(metric):
        covariance = model.covariance.changing(LEVELS, lambda level: replace(level, metric=metric))
        return variograms_of(replace(model, covariance=covariance))[0]

    assert with_metric(Metric(space.stretch)) == pytest.approx(with_metric(Metric()), rel=0.05)


def test_meuse_reaches_the_published_errors(shared_files):
    table = pandas.read_csv(shared_files / "meuse.csv")
    points, values = table[["x", "y"]], np.log(table["zinc"])
    assert taperkrig.fit(points, values).validate().scores["rmse"] <= 0.40
    model = taperkrig.fit(points, values, covariates={"root": np.sqrt(table["dist"])})
    assert model.validate().scores["rmse"] <= 0.385
