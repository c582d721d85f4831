"""The scikit-learn estimator."""

import numpy as np
import pandas
import pytest
from models import simulated
from sklearn.compose import ColumnTransformer
from sklearn.model_selection import KFold, cross_val_score
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

import taperkrig


def test_the_estimator_works_in_a_pipeline():
    points, values = simulated(200)
    extra = np.random.default_rng(6).standard_normal(200)
    table, values = np.column_stack([points, extra]), values + extra
    pipeline = make_pipeline(StandardScaler(), taperkrig.KrigingRegressor(trend="constant"))
    assert cross_val_score(pipeline, table, values, cv=KFold(3)).min() > 0.7
    estimator = taperkrig.KrigingRegressor(options={"nugget": 0.04}).fit(table, values)
    direct = taperkrig.fit(points, values, covariates={"x2": extra}, nugget=0.04)
    expected = direct.predict(points + 0.01, covariates={"x2": extra})
    found = estimator.predict(table + [0.01, 0.01, 0], return_std=True)
    assert np.array(found) == pytest.approx(np.array([expected.prediction, expected.sd]))


def named_table():
    points, values = simulated(80)
    clay, slope = np.random.default_rng(6).standard_normal((2, 80))
    table = pandas.DataFrame(
        {"east": points[:, 0], "north": points[:, 1], "clay": clay, "slope": slope}
    )
    return table, pandas.Series(values + 3 * clay - slope, name="zinc")


def test_columns_are_known_by_their_names():
    table, values = named_table()
    estimator = taperkrig.KrigingRegressor().fit(table, values)
    assert estimator.feature_names_in_.tolist() == list(table)
    summary = estimator.model_.summary()
    assert summary.startswith("zinc: 80 points") and "Covariate clay: " in summary
    with pytest.raises(taperkrig.InputError, match="same order"):
        estimator.predict(table[["east", "north", "slope", "clay"]])


@pytest.mark.parametrize("coordinates", [None, ["east", "north"], ["remainder__east", -1], [2, 3]])
def test_the_coordinates_are_found_where_a_column_transformer_puts_them(coordinates):
    table, values = named_table()
    scaling = ColumnTransformer(
        [("s", StandardScaler(), ["clay", "slope"])], remainder="passthrough"
    )
    pipeline = make_pipeline(scaling, taperkrig.KrigingRegressor(coordinates=coordinates))
    found = pipeline.set_output(transform="pandas").fit(table[:70], values[:70]).predict(table[70:])
    expected = taperkrig.KrigingRegressor().fit(table[:70], values[:70]).predict(table[70:])
    assert found == pytest.approx(expected, abs=1e-3)


@pytest.mark.parametrize("coordinates", [["east", "up"], ["east"], [0, 0], [0, 9], [0, 1, 2]])
def test_coordinates_that_cannot_be_are_refused(coordinates):
    with pytest.raises(taperkrig.InputError, match="`coordinates`"):
        taperkrig.KrigingRegressor(coordinates=coordinates).fit(*named_table())


def test_a_category_of_integers_holds_classes_everywhere():
    table, values = named_table()
    soil = np.arange(80) % 3
    table = table[["east", "north", "clay"]].assign(soil=pandas.Categorical(soil + 1))
    values = values + np.array([0, 50, 10])[soil]
    estimator = taperkrig.KrigingRegressor().fit(table, values)
    assert estimator.score(table, values) > 0.99
    models = (
        estimator.model_,
        taperkrig.fit(table[["east", "north"]], values, covariates=table[["soil"]]),
        taperkrig.krige(table.assign(zinc=values), "zinc", covariate="soil", at=table).model,
    )
    for model in models:
        assert model._fitted.trend.shrunk.covariates[-1].classes == ("1", "2", "3")
