"""How much memory a job needs, and how much it may have."""

from __future__ import annotations

import ctypes
import mmap
import os
from contextlib import suppress
from pathlib import Path

from ..errors import InputError
from ..messages import grouped, option, tr
from .run import Run

GIB = 2**30
_FIXED_BYTES = 0.45 * GIB  # libraries, tiles in flight and a window of the raster
_BYTES_IN_FLIGHT = 0.1 * GIB  # the part of that which a fit does not use
_BYTES_PER_POINT = 330  # of the whole layer
_BYTES_PER_SOLVED_POINT = 6000  # of the region whose factor is held, with threads at work on it
_SMALL_REGION_SHARE = 0.75  # of that: its fronts are narrow
_BYTES_PER_PROCESS = 0.15 * GIB
_BYTES_PER_FORK = 0.2 * GIB
_BYTES_PER_SENT_TARGET = 350  # on both sides of the pipe, with another job waiting
_ADDRESSES_PER_THREAD = 0.2 * GIB  # its stack, its heap and its buffer in BLAS
_SHARE_FOR_THREADS = 0.25  # of a limited address space
SMALLEST_REGION = 20_000
_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD = -1, -3  # as in malloc.h


def solvable_points(count: int, run: Run, crowding: float = 1.0, fixed: float = 0) -> int:
    """Return how many of a layer's `count` points can be factorised at once. Refuse if too few.

    `crowding` is how many times larger the cells are than under the default taper.
    `fixed` is the bytes that a solve needs, however few points it has.
    """
    each = factor_bytes(1, crowding)
    allowed = _allowed(run)
    held = _held(count) + fixed
    needed = held + _SMALL_REGION_SHARE * each * min(count, 2 * SMALLEST_REGION)
    if needed > allowed:
        raise InputError(
            tr(
                "Kriging {count} points needs about {needed} GiB of memory, and {allowed} GiB are "
                "available. Raise {option}, close other programs or use a larger machine.",
                count=grouped(count),
                needed=f"{needed / GIB:.2f}",
                allowed=f"{allowed / GIB:.2f}",
                option=option("memory"),
            )
        )
    return int(min((allowed - held) / each, count))


def spare_for_fitting(count: int, run: Run) -> float:
    """Return the bytes that a fit to `count` points may spend on matrices that save it time."""
    return _allowed(run) - _held(count) + _BYTES_IN_FLIGHT


def affordable_processes(
    count: int, run: Run, solved: float = 0, targets: int = 0, fixed: float = 0
) -> int:
    """Return how many processes can each factorise `solved` points, and krige `targets`."""
    each = _BYTES_PER_PROCESS + _BYTES_PER_SOLVED_POINT * solved + _BYTES_PER_SENT_TARGET * targets
    each += fixed
    return int(min((_allowed_for_processes(run) - _held(count)) / each, count))


def affordable_forks(run: Run, coming: float) -> int:
    """Return how many forks fit beside what this process holds, and `coming` bytes more."""
    try:
        resident = int(Path("/proc/self/statm").read_text().split()[1]) * mmap.PAGESIZE
    except OSError:
        return 0
    spare = _allowed_for_processes(run) - max(resident, _FIXED_BYTES) - coming
    return max(int(spare / _BYTES_PER_FORK), 0)


def _allowed_for_processes(run: Run) -> float:
    """Return the bytes for helpers. They grow to fill those, so other programs are left a share."""
    return _allowed(run) * (1 if run.memory else 0.5)


def factor_bytes(count: int, crowding: float) -> float:
    """Return the bytes that the factorisation of `count` points takes."""
    return _BYTES_PER_SOLVED_POINT * crowding * count


def _held(count: int) -> float:
    return _FIXED_BYTES + _BYTES_PER_POINT * count


def _allowed(run: Run) -> float:
    return run.memory * GIB if run.memory else _available()


def _available() -> float:
    """Return the bytes that the machine and any container allow. Infinite where neither tells."""
    limits = [float("inf")]
    with suppress(OSError, ValueError, AttributeError):
        limits.append(os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE"))
    with suppress(ImportError, OSError):
        limits.append(_windows_memory())
    with suppress(OSError, ValueError):
        limits.append(int(Path("/sys/fs/cgroup/memory.max").read_text()))
    limits.append((1 - _SHARE_FOR_THREADS) * _address_space())
    return min(limit for limit in limits if limit > 0)


def affordable_threads(wanted: int) -> int:
    """Cap the threads under `ulimit -v`. OpenBLAS waits for ever if it cannot get a buffer."""
    return int(max(min(_SHARE_FOR_THREADS * _address_space() / _ADDRESSES_PER_THREAD, wanted), 1))


def _address_space() -> float:
    """Give the bytes that this process may reserve, whether it uses them or not."""
    with suppress(ImportError):
        import resource

        if (limit := resource.getrlimit(resource.RLIMIT_AS)[0]) > 0:
            return limit
    return float("inf")


def _windows_memory() -> int:
    """Return the machine's bytes, or 0 on another system."""
    if not hasattr(ctypes, "WinDLL"):
        return 0
    # MEMORYSTATUSEX is 64 bytes. It begins with that size, and has the physical total at byte 8.
    status = (ctypes.c_uint64 * 8)(64)
    return status[1] if ctypes.WinDLL("kernel32").GlobalMemoryStatusEx(status) else 0


def keep_freed_memory() -> None:
    """Keep freed memory for reuse. The effect lasts, so only the command and workers call it.

    glibc returns freed arrays to the system, and must then fault their pages in again. Dask's
    workers are set up to do so with nearly every array, which doubles the time of a solve.
    """
    with suppress(AttributeError, ImportError, OSError, TypeError):  # another C library
        library = ctypes.CDLL(None)
        if library.gnu_get_libc_version:
            library.mallopt(_M_MMAP_THRESHOLD, 32 << 20)
            library.mallopt(_M_TRIM_THRESHOLD, 256 << 20)
