"""Colour ramps and their breaks, for QGIS's styles and the report alike. It needs no NumPy."""

from __future__ import annotations

import colorsys
import math
from collections.abc import Sequence

from ..messages import grouped

# Evenly spaced, from low to high: viridis, magma, and ColorBrewer's YlOrRd and RdBu.
PREDICTION = "#440154 #472d7b #3b528b #2c728e #21918c #28ae80 #5ec962 #addc30 #fde725"
SD = "#000004 #1d1147 #51127c #832681 #b73779 #e75263 #fc8961 #fec488 #fcfdbf"
PROBABILITY = "#ffffb2 #fecc5c #fd8d3c #f03b20 #bd0026"
DIVERGING = "#2166ac #67a9cf #d1e5f0 #f7f7f7 #fddbc7 #ef8a62 #b2182b"
# Paul Tol's muted set, which most colour-blind readers can tell apart.
_CLASSES = "#cc6677 #332288 #ddcc77 #117733 #88ccee #882255 #44aa99 #999933 #aa4499"
_GOLDEN = 0.618034

_TAIL = 0.02  # of the values lie beyond each end, so that no single cell sets the ramp
_LOPSIDED = 0.27  # of the span, between the median and the nearer end
_STEPS = 7


def breaks_for(ordered: Sequence[float], *, centred: bool = False) -> list[float]:
    """Return round, rising breaks for a ramp's evenly spaced colours, given sorted values.

    They are evenly spaced too, unless most values would then share one colour.
    """

    def quantile(share: float) -> float:
        return float(ordered[round(share * (len(ordered) - 1))])

    low, median, high = map(quantile, (_TAIL, 0.5, 1 - _TAIL))
    if low == high:
        low, high = quantile(0), quantile(1)
    if centred:
        step = _round_step((max(abs(low), abs(high)) or 1) / 3, up=True)
        return [_multiple(count, step) for count in range(-3, 4)]
    if high - low <= 1e-12 * abs(high):
        margin = abs(high) / 100 or 1
        return even_breaks(high - margin, high + margin)
    if min(median - low, high - median) >= _LOPSIDED * (high - low):
        return even_breaks(low, high)
    shares = [step / _STEPS for step in range(_STEPS + 1)]
    # A little of an even spacing parts the ties, such as a heap of zeros.
    exact = [
        0.97 * quantile(_TAIL + share * (1 - 2 * _TAIL)) + 0.03 * (low + share * (high - low))
        for share in shares
    ]
    exact[0], exact[-1] = low, high
    gaps = [second - first for first, second in zip(exact, exact[1:])]
    room = map(min, [gaps[0], *gaps], [*gaps, gaps[-1]])
    # The ends are rounded outward, or many more values would share their colours.
    outward = [-1, *[0] * (_STEPS - 1), 1]
    return [
        _roundest(value + 0.35 * side * each, 0.4 * each)
        for value, side, each in zip(exact, outward, room)
    ]


def even_breaks(low: float, high: float) -> list[float]:
    """Return multiples of a round step, from about `low` to about `high`."""
    step = _round_step((high - low) / _STEPS, up=False)
    first = math.floor(low / step + 0.25)
    last = math.ceil(high / step - 0.25)
    return [_multiple(count, step) for count in range(first, last + 1)]


def break_text(value: float) -> str:
    """Return a break as text, with all its digits, which are few."""
    return grouped(value, ".12g")


def _round_step(rough: float, *, up: bool) -> float:
    """Return 1, 2, 2.5 or 5 times a power of ten: the nearest, or the next above."""
    steps = [size * 10.0 ** math.floor(math.log10(rough)) for size in (1, 2, 2.5, 5, 10)]
    allowed = [step for step in steps if not up or step >= rough * (1 - 1e-9)]
    return min(allowed, key=lambda step: abs(math.log(step / rough)))


def _roundest(value: float, tolerance: float) -> float:
    power = math.ceil(math.log10(abs(value) + tolerance))
    steps = (size * 10.0 ** (power - down) for down in range(17) for size in (1, 0.5, 0.2))
    candidates = (_multiple(round(value / step), step) for step in steps)
    return next((each for each in candidates if abs(each - value) <= tolerance), value)


def _multiple(count: int, step: float) -> float:
    return float(f"{count * step:.14g}")


def class_colours(count: int) -> list[str]:
    """Return a colour for each class. After the first few they go round the hues."""
    further = (
        colorsys.hls_to_rgb(_GOLDEN * number % 1, (0.35, 0.55, 0.78)[number % 3], 0.55)
        for number in range(count)
    )
    return [*_CLASSES.split(), *("#" + bytes(int(255 * c) for c in v).hex() for v in further)][
        :count
    ]
