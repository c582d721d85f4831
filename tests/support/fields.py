"""Simulated fields and sampling designs for the tests of the engine."""

from dataclasses import replace

import numpy as np
from inside import fitted_of

from taperkrig.covariance.random_field import random_field
from taperkrig.data.sample import Sample
from taperkrig.fitting.fit import fit_model
from taperkrig.geometry.crs import Crs
from taperkrig.geometry.globe import EARTH_RADIUS
from taperkrig.geometry.sphere import Sphere
from taperkrig.kriging.predictor import Predictor
from taperkrig.model import Model
from taperkrig.options.table import FitOptions
from taperkrig.runtime.run import Run


def uniform(count, seed=0):
    return np.random.default_rng(seed).random((count, 2))


def with_gap(count, seed=0):
    points = uniform(2 * count, seed)
    return points[np.hypot(*(points - 0.4).T) > 0.15][:count]


def city(country, dense, seed=0):
    cluster = 0.4 + 0.005 * np.random.default_rng(seed).standard_normal((dense, 2))
    return np.vstack([uniform(country, seed), cluster])


def tracks(count, seed=0):
    along, which = uniform(count, seed).T
    which = np.floor(8 * which)
    return np.column_stack([along, (which + 0.5) / 8 + 0.03 * np.sin(5 * along + which)])


def globe(count, seed=0):
    turn, height = uniform(count, seed).T
    return np.column_stack([360 * turn - 180, np.degrees(np.arcsin(2 * height - 1))])


def surface(points, scale=0.15, smoothness=0.5, seed=1):
    return random_field(points, scales=[scale], variances=[1], smoothness=smoothness, seed=seed)


def global_surface(coordinates):
    return surface(Sphere().embed(coordinates) / EARTH_RADIUS, 0.3, 1.0)


def noisy(values, sd, seed=2):
    return values + sd * np.random.default_rng(seed).standard_normal(len(values))


def fitted(coordinates, values, geographic=False, run=None, **options):
    sample = Sample(coordinates, values, Crs(geographic=geographic))
    return Model(Predictor(fit_model(sample, FitOptions(**options), run or Run())))


def rmse(result, truth):
    return np.sqrt(np.mean((result.prediction - truth) ** 2))


def coverage(result, truth):
    return np.mean(abs(result.prediction - truth) < 1.96 * result.sd)


def changed(model, **parts):
    """A model with other parts, or the same one with nothing solved yet."""
    return Model(Predictor(replace(fitted_of(model), **parts)))
