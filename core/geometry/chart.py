"""A flat map of a part of the globe, for grids that need to cover only its surface."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .globe import EARTH_RADIUS, east_and_north


@dataclass(frozen=True, eq=False)
class Chart:
    """The azimuthal equidistant projection, in metres. A fourth axis stays as it is."""

    axes: np.ndarray  # (3, 3) takes embedded points to the unit sphere, with the centre on top

    @classmethod
    def around(cls, points: np.ndarray, radii: np.ndarray) -> Chart | None:
        """Return a chart for points on a globe, or None unless one hemisphere holds nearly all."""
        directions = points / radii
        up = directions.mean(axis=0, keepdims=True)
        if np.quantile(directions @ up[0], 0.001) <= 0:
            return None
        up /= np.linalg.norm(up)
        east, north = east_and_north(up, np.arctan2(up[:, 1], up[:, 0]))
        return cls(np.vstack([east, north, up]).T / radii[:, None])

    def flat(self, points: np.ndarray) -> np.ndarray:
        """Return embedded points on the chart, where they have one axis less."""
        east, north, up = (points[:, :3] @ self.axes).T
        # By the bearing, so that the far side of the globe lies far out.
        away = EARTH_RADIUS * np.arctan2(np.hypot(east, north), up)
        turn = np.arctan2(north, east)
        return np.column_stack([away * np.cos(turn), away * np.sin(turn), points[:, 3:]])

    def lifted(self, places: np.ndarray) -> np.ndarray:
        """Return the inverse of `flat`."""
        angle = np.hypot(*places[:, :2].T)[:, None] / EARTH_RADIUS
        sideways = places[:, :2] / EARTH_RADIUS * np.sinc(angle / np.pi)
        points = np.hstack([sideways, np.cos(angle)]) @ np.linalg.inv(self.axes)
        return np.hstack([points, places[:, 2:]])


def charted(chart: Chart | None, points: np.ndarray) -> np.ndarray:
    """Return the points on the chart, or as they are if there is none."""
    return points if chart is None else chart.flat(points)
