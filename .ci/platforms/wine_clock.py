"""Installed as `sitecustomize` under Wine, whose clocks are finer than those of Windows.

Dask waits at its start for two readings that are the same, and would wait for ever.
"""

import time
from collections.abc import Callable
from functools import partial

TICKS_PER_SECOND = 64


def coarse(clock: Callable[[], float]) -> float:
    return int(clock() * TICKS_PER_SECOND) / TICKS_PER_SECOND


time.time, time.monotonic = partial(coarse, time.time), partial(coarse, time.monotonic)
