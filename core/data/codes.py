"""Numbers that usually mean "no measurement"."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

_CODES = (-99, -99.9, -99.99, -999, -999.9, -999.25, -999.99, -9999, -99999, -999999, -32767,
          -32768, 999, 999.9, 9999, 99999, 999999, 32767, 65535,
          1e20, -1e20, 1e21, -1e21)  # fmt: skip
_NEGATIVE_CODES = (-1, -9, -99, -999)  # among values that are never negative
_HUGE = 1e30  # the extremes of single precision, as raster formats use them
_STEPS = 5  # between the lowest values, that such a code must lie below them


def are_codes(values: np.ndarray, censoring: np.ndarray | None) -> np.ndarray:
    """Flag the values that are codes for no data. A limit, as in ">999", is none."""
    is_exact = np.ones(len(values), dtype=bool) if censoring is None else censoring == 0
    return is_exact & np.isin(values, _codes_among(values[is_exact]))


def may_be_measured(values: np.ndarray) -> np.ndarray:
    """Flag a single -1, which is a code only if its neighbours contradict it."""
    is_minus_one = values == -1
    return is_minus_one & (np.count_nonzero(is_minus_one) == 1)


def as_stored(codes: Sequence[float]) -> np.ndarray:
    """Return the user's codes, and what each becomes in a file of single precision."""
    with np.errstate(over="ignore"):
        return np.append(codes, np.array(codes, dtype=np.float32))


def can_spare(values: np.ndarray, is_code: np.ndarray) -> bool:
    """Return whether the other values leave something to krige."""
    others = values[~is_code]
    return len(others) >= 3 and bool(others.min() < others.max())


def central_range(values: np.ndarray) -> np.ndarray:
    """Return the ends of all but the most extreme values, along the first axis."""
    thinned = values[:: max(1, len(values) // 100_000)]
    tail = max(0.02, 1 / (len(thinned) - 1))  # always leaves out the extremes themselves
    return np.quantile(thinned, [tail, 1 - tail], axis=0, method="nearest")


def _codes_among(values: np.ndarray) -> list[float]:
    """Return the usual codes that stand apart from the other values."""
    is_usual = np.abs(values) > _HUGE
    is_usual |= np.isin(np.clip(values, -_HUGE, _HUGE).astype("f4"), np.array(_CODES, "f4"))
    usual = np.unique(values[is_usual]).tolist()
    if len(usual) > len(_CODES):  # simply very large units
        return []
    others = values[~is_usual] if usual else values
    low, high = (others.min(), others.max()) if len(others) else (0, 0)
    codes = [
        code
        for code in usual
        if max(low - code, code - high) > (high - low) / 2 or code <= -999 < 0 <= low
    ]
    rest = values[~np.isin(values, codes)] if codes else values
    return codes + _negative_code(rest) + _stuck_code(rest)


def _negative_code(values: np.ndarray) -> list[float]:
    """Return the one negative value, unless it continues the others as -1 would 0, 1 and 2."""
    code = float(values.min(initial=0))
    if code not in _NEGATIVE_CODES:
        return []
    lowest = np.unique(values[values > code])[:10]
    if len(lowest) < 3 or lowest[0] < 0:
        return []
    is_apart = lowest[0] - code > _STEPS * np.median(np.diff(lowest))
    return [code] if is_apart or _is_finely_measured(values, 1) else []


def _stuck_code(values: np.ndarray) -> list[float]:
    """Return a code such as 999 that recurs among values which otherwise have decimals."""
    return [
        code
        for code in (999.0, 9999.0)
        if np.count_nonzero(values == code) > 1 + len(values) // 1000
        and _is_finely_measured(values[values > code / 10], 0, but=code)
    ]


def _is_finely_measured(values: np.ndarray, decimals: int, but: float = 0.0) -> bool:
    values = values[(values != but) & (abs(values) < _HUGE)][:1000]
    finer = np.count_nonzero(~np.isclose(values, values.round(decimals), rtol=1e-6, atol=0))
    return bool(finer > max(len(values) / 2, 2))
