"""Cokriging, against gstat 2.1, against its covariance written out, and against dense algebra."""

import numpy as np
import pytest
from as_dense import assert_draws, assert_map, assert_mean, assert_regions, assert_saved
from dense_reference import joint_covariance
from fields import changed, noisy, uniform
from inside import fitted_of, predictor_of
from sensors import cokrige, shared, survey

from taperkrig.covariance.local_field import LocalFields
from taperkrig.covariance.model import CovarianceModel, nugget_component, term_component
from taperkrig.covariance.terms import Term
from taperkrig.data.sample import Sample
from taperkrig.data.standardised import StandardisedSample
from taperkrig.kriging.fitted_model import FittedModel
from taperkrig.kriging.predictor import Predictor
from taperkrig.model import Model
from taperkrig.options.table import FitOptions
from taperkrig.runtime.run import Run

TARGETS = 1000 * uniform(200, 5)


def test_it_gives_gstats_ordinary_cokriging():
    """gstat had nuggets of 0.02 and 0.08, and spherical structures with ranges of 200 and 600.

    Their sills were 0.09 and 0.25 for a, 0.34 and 1.09 for b, and 0.09 and -0.5 between the two.
    """
    row = np.arange(1, 121)
    places = 1000 * (np.column_stack([row * 0.7548776662, row * row * 0.5698402910]) % 1)
    field = np.sin(places[:, 0] / 170) * np.cos(places[:, 1] / 210)
    a = Sample(places[:30], (field + 0.2 * np.sin(row * row * 1.7))[:30], name="a")
    b = Sample(places[20:], (5 - 2 * field + 0.4 * np.sin(row * row * 2.3))[20:], name="b")
    a = a.with_secondary([b])
    main, other = (StandardisedSample(each, scaling=(0.0, 1.0)) for each in (a, *a.secondary))
    short, long = (Term("spherical", each, taper_range=600) for each in (200, 600))
    loadings = [
        (nugget_component(0.02), (1, 0)),
        (nugget_component(0.08), (0, 1)),
        (term_component(short, 1.0), (0.3, 0.3)),
        (term_component(short, 1.0), (0, 0.5)),
        (term_component(long, 1.0), (0.5, -1)),
        (term_component(long, 1.0), (0, 0.3)),
    ]
    components = tuple(each.with_loading(variables=factors) for each, factors in loadings)
    joint = CovarianceModel(main.space, components, (LocalFields(),) * 2)
    fitted = FittedModel(a, FitOptions(), main, joint, main.trend("constant"), secondary=(other,))
    found = Model(Predictor(fitted)).predict([[100, 150], [500, 500], [900, 700], [250, 1100]])
    assert found.prediction == pytest.approx([0.356273, -0.235294, 0.838867, 0.012150], abs=1e-4)
    assert found.sd**2 == pytest.approx([0.134911, 0.101191, 0.160152, 0.262632], abs=1e-4)


@pytest.fixture(scope="module", params=[300, 2000])
def model(request):
    return cokrige(survey(readings=request.param), transform="none")


def test_the_map_is_that_of_dense_kriging(model):
    has_cells = bool(predictor_of(model).regions(Run()).posterior(0, Run()).cells.children)
    assert has_cells == (len(fitted_of(model).all_observations) > 1000)
    assert_map(model, TARGETS)


def test_so_it_is_with_three_variables_that_are_dense_in_only_a_part():
    table = survey(readings=700)
    table.loc[250:, ["x", "y"]] *= 0.25
    field = shared(table[["x", "y"]].to_numpy())
    table = table.assign(sensor=noisy(field, 0.2) + 0 * table["sensor"], other=noisy(field, 0.3, 5))
    model = cokrige(table, ("sensor", "other"), transform="none")
    assert_map(changed(model, features=None), TARGETS)  # those come on top of the kriging


def test_so_are_realisations_and_means(model):
    assert_draws(model, TARGETS[:20])
    assert_mean(model, 300 + 0.3 * TARGETS)


def test_regions_give_the_same_map(model, monkeypatch):
    assert_regions(model, TARGETS, monkeypatch)


def test_a_saved_model_predicts_as_it_did(model, tmp_path):
    assert_saved(model, TARGETS, tmp_path)


def test_leaving_a_sample_out_keeps_the_reading_at_its_place(model):
    fitted, found = fitted_of(model), model.validate().prediction
    data, layer = fitted.all_observations, fitted.standardised
    # From one matrix, since a layer without the row may have other knots.
    among = joint_covariance(fitted.covariance, data, data.points[:1], data.design[:1])[0]
    system = np.block([[among, data.design], [data.design.T, np.zeros((2, 2))]])
    for row in (3, 45):
        own = layer.row_of[row]
        rest = np.delete(np.arange(len(system)), own)
        weights = np.linalg.solve(system[np.ix_(rest, rest)], system[rest, own])
        mean = weights[:-2] @ np.delete(data.values, own)
        variance = among[own, own] - weights @ system[rest, own] - fitted.covariance.nugget
        tolerance = 0.02 * layer.scale * variance**0.5
        assert found[row] == pytest.approx(layer.centre + layer.scale * mean, abs=tolerance)
