"""Models for the tests of the analyst's tools. Each is made once."""

from dataclasses import replace
from functools import lru_cache

import numpy as np
from dense_reference import dense_posterior  # noqa: F401 (tests take it from here too)
from fields import changed
from inside import covariance_of, fitted_of

import taperkrig
from taperkrig.covariance.components import Component, Loading
from taperkrig.covariance.functions import BasisFunctions
from taperkrig.covariance.levels import Level
from taperkrig.covariance.local_field import LocalField, LocalFields
from taperkrig.covariance.model import LEVELS, CovarianceModel, nugget_component, term_component
from taperkrig.covariance.random_field import random_field
from taperkrig.covariance.terms import Term
from taperkrig.data.sample import Sample
from taperkrig.data.standardised import StandardisedSample
from taperkrig.fitting.values.transforms import fit_transform
from taperkrig.geometry.anisotropy import stretch_for
from taperkrig.geometry.globe import EARTH_RADIUS
from taperkrig.geometry.metric import Metric
from taperkrig.geometry.sphere import Sphere
from taperkrig.kriging.fitted_model import FittedModel
from taperkrig.kriging.predictor import Predictor
from taperkrig.model import Model
from taperkrig.options.table import FitOptions

KINDS = ("elaborate", "stretched", "small", "sphere", "lasso-em", "taper", "low-rank", "classical")


def simulated(count, seed=0):
    """Points in the unit square around a gap, and noisy values of a rough field."""
    generator = np.random.default_rng(seed)
    points = generator.random((2 * count, 2))
    points = points[np.hypot(*(points - 0.4).T) > 0.15][:count]
    field = random_field(points, scales=[0.2], variances=[1], seed=1)
    return points, field + 0.2 * generator.standard_normal(count)


def elaborate(sample, transform="none"):
    """A model with every part that a fit can have, which no small fit would choose."""
    standardised = StandardisedSample(sample, transform=fit_transform(transform, sample.values))
    generator = np.random.default_rng(3)

    def field(components, size):
        return LocalField(
            np.full(2, -0.5), 0.25, size * generator.standard_normal((components, 5, 5))
        )

    functions = BasisFunctions(
        np.array(["cubic", "wendland1", "spherical"]),
        np.array([[-0.2, -0.1], [0.1, 0.2], [0.3, -0.3]]),
        np.array([[1.0, 0.0], [0.6, 0.8], [0.0, 1.0]]),
        np.array([0.4, 0.3, 0.5]),
        np.array([0.2, 0.15, 0.5]),
    )
    components = (
        nugget_component(0.04),
        term_component(Term("exponential", 0.08, "wendland1", 0.12), 0.15),
        term_component(Term("spherical", 0.05, taper_range=0.12), 0.03),
        Component(LEVELS, Level(0.06), 0.2, loading=Loading("variance")),
        Component(LEVELS, Level(0.12), 0.3),
        Component(LEVELS, Level(0.24), 0.4),
    )
    local = LocalFields(field(1, 0.5), field(1, 0.3), field(2, 0.25))
    covariance = CovarianceModel(standardised.space, components, (local,))
    covariance = covariance.with_functions(functions, 0.2 * np.eye(3) + 0.1)
    options, trend = FitOptions(transform=transform), standardised.trend("linear")
    return Model(Predictor(FittedModel(sample, options, standardised, covariance, trend)))


def stretched(model):
    """With one direction for the terms and the finest level, and another for the rest."""
    covariance = covariance_of(model)
    broad, metric = covariance.family(LEVELS)[1:], Metric(stretch_for(120, 3))
    components = (replace(c, metric=metric) if c in broad else c for c in covariance.components)
    space = covariance.space.stretched(stretch_for(30, 2))
    return changed(model, covariance=replace(covariance.with_components(components), space=space))


@lru_cache
def model_of(kind):
    if kind == "stretched":
        return stretched(model_of("elaborate"))
    points, values = simulated(150 if kind in ("small", "classical") else 1500)
    if kind == "classical":
        return taperkrig.fit(points, 50 + 10 * values, covariance="exponential")
    if kind == "elaborate":
        return elaborate(Sample(points, 50 + 10 * values))
    if kind in ("log", "box-cox", "normal-score"):
        return elaborate(Sample(points, (5 + values) ** 3), kind)
    if kind == "awkward":
        return taperkrig.fit(
            points[:300], awkward(values[:300]), bounds=(None, 70), track=np.arange(300) % 4
        )
    if kind == "rain":
        return taperkrig.fit(points[:400], np.maximum(values[:400] - np.median(values), 0) ** 2)
    if kind == "sphere":
        places = on_globe(points)
        field = random_field(Sphere().embed(places) / EARTH_RADIUS, scales=[0.6], variances=[1])
        noise = 0.2 * np.random.default_rng(5).standard_normal(len(field))
        return taperkrig.fit(places, field + noise, crs="EPSG:4326")
    return taperkrig.fit(points, 50 + 10 * values, method="auto" if kind == "small" else kind)


def awkward(values):
    """As text: limits, ties at a ceiling of 70, and an outlier in the fourth row."""
    values = np.minimum(60 + 10 * (values - values.mean()), 70)
    values[3] = -400
    return ["<50" if 0 < value < 50 else f"{value:.3f}" for value in values]


def on_globe(points):
    return np.column_stack([360 * points[:, 0], np.degrees(np.arcsin(2 * points[:, 1] - 1))])


def placed(model, points):
    """Points of the unit square, where the model's data are."""
    return on_globe(points) if fitted_of(model).sample.crs.geographic else points
