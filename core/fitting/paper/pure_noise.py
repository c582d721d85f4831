"""Values with no spatial structure: any model fitted to them would only map their noise."""

from __future__ import annotations

import numpy as np

from ...data.observations import Observations

_FEWEST_POINTS = 30  # with fewer, even a strong structure can pass for chance
_ANCHORS = 20_000
_NEIGHBOURS = (2, 8, 24)
_SIGNIFICANT = 2.5  # standard errors


def is_noise(residuals: Observations) -> bool:
    """Whether neighbours' correlation (Moran's I) is within chance of 0, near and less near."""
    count, errors = len(residuals), residuals.error_variance
    variance = np.mean(residuals.values**2)
    if count < _FEWEST_POINTS or variance < 1e-20:
        return False
    values = residuals.values / np.sqrt(errors + max(variance - errors.mean(), 0.05 * variance))
    values /= np.sqrt(np.mean(values**2))
    anchors = np.arange(0, count, -(-count // _ANCHORS))[:, None]
    index = residuals.space.neighbours(residuals.points)
    nearest = index.nearest(residuals.points[anchors[:, 0]], max(_NEIGHBOURS) + 1)[1]
    keys = np.minimum(anchors, nearest).astype(np.int64) * count + np.maximum(anchors, nearest)
    for neighbours in _NEIGHBOURS:
        first, second = np.divmod(np.unique(keys[:, : neighbours + 1]), count)
        products = (values[first] * values[second])[first < second]
        if products.sum() > _SIGNIFICANT * np.sqrt(len(products)):
            return False
    return True
