"""The scikit-learn estimator."""

import numpy as np
import pytest
from models import simulated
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
