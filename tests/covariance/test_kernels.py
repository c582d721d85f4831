"""The tabulated kernels and the bumps, against their formulas."""

import numpy as np
import pytest
from fields import uniform

from taperkrig.covariance import kernels
from taperkrig.covariance.kernels import KernelTable
from taperkrig.covariance.levels import bumps
from taperkrig.geometry.plane import Plane


@pytest.mark.parametrize("name", kernels.KERNELS)
def test_tables_match_their_kernels(name):
    distances = np.append(0, np.geomspace(1e-7, 30, 5000))
    table = KernelTable(kernels.KERNELS[name], 100)
    np.testing.assert_allclose(table(distances**2), kernels.KERNELS[name](distances), atol=5e-7)


@pytest.mark.parametrize("apart", [5.0, 1e7])
def test_bumps_are_exact_however_far_apart_their_knots(apart):
    knots = 3e6 + np.vstack([uniform(20), apart + uniform(20, 1)])
    supports, points = np.repeat([0.5, 2.0], 20), knots[::-1] + 0.1
    squared = np.sum((knots[:, None] - points) ** 2, axis=2) / supports[:, None] ** 2
    expected = np.maximum(1 - squared, 0) ** 3
    np.testing.assert_allclose(
        bumps(Plane((0.0, 0.0)), knots, supports, points), expected, atol=1e-12
    )
