"""Small charts as inline SVG."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from html import escape

import numpy as np

from ...data.variogram import Variogram
from ...messages import tr
from ..numbers import shown_unit

HALF_PAGE = 460
HEIGHT = 300
_LEFT = 72
_RIGHT = 445
_TOP = 18
_BOTTOM = 252
_TAIL = 0.01
_BLUE = "#1f6aa5"
_ORANGE = "#d9661f"


@dataclass(frozen=True)
class Axis:
    """A scale that covers some values."""

    label: str
    low: float
    high: float
    logarithmic: bool = False

    @classmethod
    def over(cls, label: str, values: Sequence | np.ndarray, logarithmic: bool = False) -> Axis:
        """Return an axis that spans the values, with a small margin."""
        scaled = np.log10(values) if logarithmic else np.asarray(values, dtype=float)
        low, high = float(scaled.min()), float(scaled.max())
        margin = 0.04 * (high - low) or 0.1 * abs(high) or 1.0
        return cls(label, low - margin, high + margin, logarithmic)

    def share(self, values: Sequence | np.ndarray | float) -> np.ndarray:
        """Return each value's position on the axis, from 0 at the low end to 1 at the high end."""
        scaled = np.log10(values) if self.logarithmic else np.asarray(values, dtype=float)
        return (scaled - self.low) / (self.high - self.low)

    def step(self, count: float) -> float:
        """Return the round step that divides the axis into at most `count` intervals."""
        rough = (self.high - self.low) / count
        steps = 10.0 ** math.floor(math.log10(rough)) * np.array([1, 2, 5, 10])
        return float(steps[steps >= rough * (1 - 1e-9)][0])

    def ticks(self, count: float = 6) -> np.ndarray:
        """Return about `count` round values at which to mark the axis."""
        if self.logarithmic:
            powers = 10.0 ** np.arange(math.floor(self.low), math.ceil(self.high) + 1)
            values = np.outer(powers, np.array([1.0, 2, 5] if len(powers) < 5 else [1.0])).ravel()
        else:
            step = self.step(count)
            values = (math.ceil(self.low / step) + np.arange(count + 2)) * step
        return values[abs(self.share(values) - 0.5) <= 0.5]


def bulk_of(values: np.ndarray) -> tuple[float, float]:
    """Return the least and greatest value, narrowed if a few extremes would hide the rest."""
    ordered = np.sort(values)
    cut = int(_TAIL * len(values))
    room = (ordered[-1 - cut] - ordered[cut]) / 2 or np.inf
    return max(ordered[0], ordered[cut] - room), min(ordered[-1], ordered[-1 - cut] + room)


def distance_axis(
    unit: str, distances: np.ndarray, logarithmic: bool = False
) -> tuple[Axis, float]:
    """Return a distance axis, and the size of its unit (km, if long) in the CRS's unit."""
    unit, per_unit = shown_unit(float(distances.max()), unit)
    title = tr("Distance") + (f" ({unit})" if unit else "")
    return Axis.over(title, distances / per_unit, logarithmic), per_unit


class Chart:
    """Dots and lines on two axes."""

    def __init__(self, across: Axis, up: Axis) -> None:
        self._across = across
        self._up = up
        self._marks: list[str] = []

    def dots(
        self,
        x: Sequence | np.ndarray,
        y: Sequence | np.ndarray,
        colour: str = _BLUE,
        width: int = 7,
    ) -> Chart:
        """Add dots, small and faint if they are many, and return the chart."""
        width, opacity = (width, 0.9) if len(x) < 60 else (4, 0.6 if len(x) < 500 else 0.25)
        places = zip(self._x(x), self._y(y))
        circles = "".join(f'<circle cx="{a:.1f}" cy="{b:.1f}" r="{width / 2}"/>' for a, b in places)
        self._marks.append(f'<g fill="{colour}" fill-opacity="{opacity}">{circles}</g>')
        return self

    def crosses(self, x: np.ndarray, y: np.ndarray) -> Chart:
        """Add crosses, at the edge for any that are off the chart, and return the chart."""
        self._marks.append(crosses(self._x(x).clip(_LEFT, _RIGHT), self._y(y).clip(_TOP, _BOTTOM)))
        return self

    def line(
        self, x: Sequence | np.ndarray, y: Sequence | np.ndarray, colour: str = _ORANGE
    ) -> Chart:
        """Add a line through the points, in order, and return the chart."""
        points = " ".join(f"{a:.1f},{b:.1f}" for a, b in zip(self._x(x), self._y(y)))
        self._marks.append(
            f'<polyline points="{points}" fill="none" stroke="{colour}" stroke-width="2"/>'
        )
        return self

    def bars(self, edges: np.ndarray, heights: np.ndarray) -> Chart:
        """Add a bar up from 0 between each edge and the next, and return the chart."""
        x = self._x(edges)
        floor = self._y([0])[0]
        outlines = "".join(
            f"M{left:.1f} {floor:.1f}V{top:.1f}H{right:.1f}V{floor:.1f}z"
            for left, right, top in zip(x, x[1:], self._y(heights))
        )
        self._marks.append(f'<path d="{outlines}" fill="{_BLUE}" stroke="#fff" stroke-width=".4"/>')
        return self

    def labels(self, x: np.ndarray, y: np.ndarray, texts: Iterable[str]) -> Chart:
        """Add a small text below each point, and return the chart."""
        places = zip(self._x(x), self._y(y), texts)
        marks = "".join(label(a, b + 14, text, "middle") for a, b, text in places)
        self._marks.append(f'<g font-size="9" fill="#555">{marks}</g>')
        return self

    def legend(self, entries: Sequence[tuple[str, str]]) -> Chart:
        """Add a row of texts with their colours above the chart, and return the chart."""
        for index, (text, colour) in enumerate(entries):
            x = _LEFT + 6 + 47 * index
            self._marks.append(f'<circle cx="{x}" cy="8" r="4" fill="{colour}"/>')
            self._marks.append(label(x + 7, 12, text, "start"))
        return self

    def svg(self) -> str:
        """Return the finished chart as SVG."""
        parts = []
        for value, x in zip(self._across.ticks(), self._x(self._across.ticks())):
            parts.append(f'<path d="M{x:.1f} {_TOP}V{_BOTTOM}" stroke="#e3e3e3"/>')
            parts.append(label(x, _BOTTOM + 16, f"{value:.6g}", "middle"))
        for value, y in zip(self._up.ticks(), self._y(self._up.ticks())):
            parts.append(f'<path d="M{_LEFT} {y:.1f}H{_RIGHT}" stroke="#e3e3e3"/>')
            parts.append(label(_LEFT - 6, y + 4, f"{value:.6g}", "end"))
        parts.append(label((_LEFT + _RIGHT) / 2, _BOTTOM + 38, self._across.label, "middle"))
        turned = label(-(_TOP + _BOTTOM) / 2, 14, self._up.label, "middle")
        return svg([*parts, f'<g transform="rotate(-90)">{turned}</g>', *self._marks], HEIGHT)

    def _x(self, values: Sequence | np.ndarray) -> np.ndarray:
        return _LEFT + (_RIGHT - _LEFT) * self._across.share(values)

    def _y(self, values: Sequence | np.ndarray) -> np.ndarray:
        return _BOTTOM + (_TOP - _BOTTOM) * self._up.share(values)


def share_bars(parts: Sequence[tuple[str, float]]) -> str:
    """Return an SVG with a labelled bar for each part's share of the total."""
    total = sum(value for _, value in parts) or 1.0
    marks = []
    for index, (name, value) in enumerate(parts):
        y = 8 + 24 * index
        length = 210 * value / total
        marks.append(label(185, y + 13, name, "end"))
        marks.append(f'<rect x="192" y="{y}" width="{length:.1f}" height="17" fill="{_BLUE}"/>')
        marks.append(label(198 + length, y + 13, f"{value / total:.1%}", "start"))
    return svg(marks, 16 + 24 * len(parts))


def crosses(x: np.ndarray, y: np.ndarray) -> str:
    """Return the SVG crosses that mark outliers, at these places on the page."""
    strokes = "".join(f"M{a - 4:.1f} {b - 4:.1f}l8 8m0 -8l-8 8" for a, b in zip(x, y))
    return f'<path d="{strokes}" stroke="#111" stroke-width="1.4"/>'


def label(x: float, y: float, text: str, anchor: str) -> str:
    """Return an SVG label of plain text, whose `anchor` is its start, middle or end."""
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{escape(text)}</text>'


def svg(marks: Sequence[str], height: int, width: int = HALF_PAGE) -> str:
    """Return the marks as an SVG drawing that scales to its place."""
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" font-size="12" '
        f'font-family="sans-serif" role="img">{"".join(marks)}</svg>'
    )


# The model's semivariances at some distances, averaged over some azimuths.
Curve = Callable[[np.ndarray, np.ndarray], np.ndarray]

# Okabe and Ito's, which most colour-blind readers can tell apart.
_COLOURS = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#000000", "#999999")
_FEW_PAIRS = 10
_MOST_LABELS = 20


def variogram_charts(lags: Variogram, curve: Curve, unit: float, length: str) -> list[str]:
    """Return a chart for all directions together, and one by direction if there are any.

    Semivariances are multiplied by `unit`.
    """
    rows = lags.along(None)
    distances = np.linspace(1e-6, 1, 120) * lags.distance.max()
    sector = np.linspace(-0.8, 0.8, 5) * lags.tolerance
    curves = [unit * curve(distances, azimuth + sector) for azimuth in lags.azimuths]
    whole = unit * curve(distances, np.arange(0.0, 180, 10))
    found = unit * lags.semivariance
    across, per_unit = distance_axis(length, np.r_[0, distances])
    # A class of a few pairs is mostly chance, and must not squash the others.
    up = Axis.over(
        tr("Semivariance"), np.hstack([0, found[rows | (lags.pairs >= _FEW_PAIRS)], whole, *curves])
    )
    x = lags.distance / per_unit
    distances = distances / per_unit
    own_up = Axis.over(tr("Semivariance"), np.hstack([0, found[rows], whole]))
    together = Chart(across, own_up).line(distances, whole).dots(x[rows], found[rows])
    if np.count_nonzero(rows) <= _MOST_LABELS:
        together.labels(x[rows], found[rows], map(_count_text, lags.pairs[rows]))
    apart = Chart(across, up)
    for azimuth, values, colour in zip(lags.azimuths, curves, _COLOURS):
        own = lags.along(azimuth) & (up.share(found) <= 1)
        apart.line(distances, values, "#444" if np.allclose(values, whole, atol=0) else colour)
        apart.dots(x[own], found[own], colour, 5)
    apart.legend([(f"{azimuth:.0f}°", colour) for azimuth, colour in zip(lags.azimuths, _COLOURS)])
    return [together.svg(), apart.svg()][: 2 if curves else 1]


def variogram_picture(lags: Variogram, curve: Curve, unit: float, length: str, title: str) -> str:
    """Return the charts of `variogram_charts` as one SVG drawing, which can stand alone."""
    charts = variogram_charts(lags, curve, unit, length)
    width = 2 * HALF_PAGE
    headings = tr("All directions, with the number of pairs"), tr("By direction, from north")
    marks = ['<rect width="100%" height="100%" fill="#fff"/>']
    marks.append(
        f'<g font-size="15" font-weight="bold">{label(width / 2, 22, title, "middle")}</g>'
    )
    for index, (chart, heading) in enumerate(zip(charts, headings)):
        left = (width - len(charts) * HALF_PAGE) / 2 + index * HALF_PAGE
        marks.append(label(left + HALF_PAGE / 2 + 28, 48, heading, "middle"))
        marks.append(f'<svg x="{left}" y="50" width="{HALF_PAGE}" height="{HEIGHT}">{chart}</svg>')
    return svg(marks, HEIGHT + 54, width)


def _count_text(count: int) -> str:
    return str(count) if count < 1000 else f"{count / 1000:.0f}k"
