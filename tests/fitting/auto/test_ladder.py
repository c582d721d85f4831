"""The scales that every layer starts with."""

import numpy as np
import pytest
from fields import uniform

from taperkrig.covariance.model import LEVELS, TERMS
from taperkrig.fitting.auto.ladder import ladder, with_taper_range
from taperkrig.geometry.plane import Plane

MODEL = ladder(Plane((0.0, 0.0)), uniform(100), 0.1, None, None)


def reaches(model, family):
    return np.array([each.correlation.reach for each in model.family(family)])


def test_the_levels_double_from_the_taper_to_beyond_the_layer():
    found = reaches(MODEL, LEVELS)
    assert found[1:] == pytest.approx(2 * found[:-1])
    assert MODEL.taper_range < found[0] < 4 * MODEL.taper_range and found[-1] > np.sqrt(2)


def test_finer_levels_fill_the_gap_that_a_shorter_taper_leaves():
    shorter = with_taper_range(MODEL, 0.025)
    assert reaches(shorter, TERMS) == pytest.approx(0.025)
    assert reaches(shorter, LEVELS)[2:] == pytest.approx(reaches(MODEL, LEVELS))
    assert reaches(shorter, LEVELS)[0] == pytest.approx(reaches(MODEL, LEVELS)[0] / 4)
