"""The sorting, merging and scaling of a sample."""

import numpy as np
import pytest

from taperkrig.data.standardised import _lexical_order


@pytest.mark.parametrize("distinct", [1, 30, 10**9])
def test_rows_are_ordered_as_by_lexsort(distinct):
    generator = np.random.default_rng(0)
    keys = [generator.integers(size, size=200).astype(float) for size in (2, 3, distinct)]
    np.testing.assert_array_equal(_lexical_order(keys), np.lexsort(keys))
