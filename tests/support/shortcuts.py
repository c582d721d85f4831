"""The solver's two approximations: single precision, and far fields."""

from contextlib import contextmanager
from unittest.mock import patch

import numpy as np

from taperkrig.runtime import dense
from taperkrig.solver import links


@contextmanager
def without_approximations():
    """For models that are solved within it, in this process."""
    with patch.object(dense, "MOST_AMPLIFIED", 0), patch.object(links, "_FEWEST_TARGETS", np.inf):
        yield


def assert_within_a_fifth_of_the_tolerance(found, expected):
    """That is 0.5% of the values' SD for a prediction, and 1% for its standard deviation."""
    spread = expected.prediction.std()
    np.testing.assert_allclose(found.prediction, expected.prediction, rtol=0, atol=1e-3 * spread)
    np.testing.assert_allclose(found.sd, expected.sd, rtol=2e-3)
