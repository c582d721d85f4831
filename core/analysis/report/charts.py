"""Small charts as inline SVG."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape

import numpy as np

_LEFT, _RIGHT, _TOP, _BOTTOM = 72, 445, 12, 270
_BLUE, _ORANGE, _RED = "#1f6aa5", "#d9661f", "#b2182b"


@dataclass(frozen=True)
class Axis:
    """A scale that covers some values."""

    label: str
    low: float
    high: float
    logarithmic: bool = False

    @classmethod
    def over(cls, label: str, values: Sequence | np.ndarray, logarithmic: bool = False) -> Axis:
        """With a small margin."""
        scaled = np.log10(values) if logarithmic else np.asarray(values, dtype=float)
        low, high = float(scaled.min()), float(scaled.max())
        margin = 0.04 * (high - low) or 0.1 * abs(high) or 1.0
        return cls(label, low - margin, high + margin, logarithmic)

    def share(self, values: Sequence | np.ndarray) -> np.ndarray:
        """From 0 at the low end to 1 at the high end."""
        scaled = np.log10(values) if self.logarithmic else np.asarray(values, dtype=float)
        return (scaled - self.low) / (self.high - self.low)

    def ticks(self) -> np.ndarray:
        """A handful of round values."""
        if self.logarithmic:
            powers = 10.0 ** np.arange(math.floor(self.low), math.ceil(self.high) + 1)
            values = np.outer(powers, [1, 2, 5] if len(powers) < 5 else [1]).ravel()
        else:
            rough = (self.high - self.low) / 6
            steps = 10.0 ** math.floor(math.log10(rough)) * np.array([1, 2, 5, 10])
            step = steps[steps >= rough][0]
            values = (math.ceil(self.low / step) + np.arange(8)) * step
        return values[abs(self.share(values) - 0.5) <= 0.5]


class Chart:
    """Dots and lines on two axes."""

    def __init__(self, across: Axis, up: Axis) -> None:
        self._across, self._up = across, up
        self._marks: list[str] = []

    def dots(self, x: Sequence | np.ndarray, y: Sequence | np.ndarray) -> Chart:
        """Many dots are drawn small and faint."""
        width, opacity = (7, 0.9) if len(x) < 60 else (4, 0.6 if len(x) < 500 else 0.25)
        places = zip(self._x(x), self._y(y))
        circles = "".join(f'<circle cx="{a:.1f}" cy="{b:.1f}" r="{width / 2}"/>' for a, b in places)
        self._marks.append(f'<g fill="{_BLUE}" fill-opacity="{opacity}">{circles}</g>')
        return self

    def crosses(self, x: np.ndarray, y: np.ndarray) -> Chart:
        """One that is off the chart is drawn at its edge."""
        places = zip(self._x(x).clip(_LEFT, _RIGHT), self._y(y).clip(_TOP, _BOTTOM))
        strokes = "".join(f"M{a - 4:.1f} {b - 4:.1f}l8 8m0 -8l-8 8" for a, b in places)
        self._marks.append(f'<path d="{strokes}" stroke="{_RED}" stroke-width="1.6"/>')
        return self

    def line(self, x: Sequence | np.ndarray, y: Sequence | np.ndarray) -> Chart:
        """Through the points, in order."""
        points = " ".join(f"{a:.1f},{b:.1f}" for a, b in zip(self._x(x), self._y(y)))
        self._marks.append(
            f'<polyline points="{points}" fill="none" stroke="{_ORANGE}" stroke-width="2"/>'
        )
        return self

    def svg(self) -> str:
        """The finished chart."""
        parts = []
        for value, x in zip(self._across.ticks(), self._x(self._across.ticks())):
            parts.append(f'<path d="M{x:.1f} {_TOP}V{_BOTTOM}" stroke="#e3e3e3"/>')
            parts.append(_text(x, _BOTTOM + 16, f"{value:.6g}", "middle"))
        for value, y in zip(self._up.ticks(), self._y(self._up.ticks())):
            parts.append(f'<path d="M{_LEFT} {y:.1f}H{_RIGHT}" stroke="#e3e3e3"/>')
            parts.append(_text(_LEFT - 6, y + 4, f"{value:.6g}", "end"))
        parts.append(_text((_LEFT + _RIGHT) / 2, _BOTTOM + 38, self._across.label, "middle"))
        turned = _text(-(_TOP + _BOTTOM) / 2, 14, self._up.label, "middle")
        return _svg([*parts, f'<g transform="rotate(-90)">{turned}</g>', *self._marks], 320)

    def _x(self, values: Sequence | np.ndarray) -> np.ndarray:
        return _LEFT + (_RIGHT - _LEFT) * self._across.share(values)

    def _y(self, values: Sequence | np.ndarray) -> np.ndarray:
        return _BOTTOM + (_TOP - _BOTTOM) * self._up.share(values)


def share_bars(parts: Sequence[tuple[str, float]]) -> str:
    """A labelled bar for each part's share of the total."""
    total, marks = sum(value for _, value in parts) or 1.0, []
    for index, (label, value) in enumerate(parts):
        y, length = 8 + 24 * index, 210 * value / total
        marks.append(_text(185, y + 13, label, "end"))
        marks.append(f'<rect x="192" y="{y}" width="{length:.1f}" height="17" fill="{_BLUE}"/>')
        marks.append(_text(198 + length, y + 13, f"{value / total:.1%}", "start"))
    return _svg(marks, 16 + 24 * len(parts))


def _text(x: float, y: float, text: str, anchor: str) -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{escape(text)}</text>'


def _svg(marks: Sequence[str], height: int) -> str:
    return f'<svg viewBox="0 0 460 {height}" font-size="12" role="img">{"".join(marks)}</svg>'
