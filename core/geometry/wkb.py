"""Points in well-known binary, read without a geometry library."""

from __future__ import annotations

import numpy as np

POINT = np.dtype([("order", "u1"), ("type", "<u4"), ("xy", "<f8", 2)])


def plain_points(data: bytes | memoryview, count: int) -> np.ndarray | None:
    """Return shape (count, 2) if the data are just so many 2D little-endian points, or None."""
    if len(data) != count * POINT.itemsize:
        return None
    points = np.frombuffer(data, POINT)
    return points["xy"].copy() if ((points["order"] == 1) & (points["type"] == 1)).all() else None
