"""How near each stage comes to the machine's limit: its arithmetic per second, beside dgemm's.

The job is CASE/train.csv.gz to a million cells with a standard deviation, on one core. Only the
operations of BLAS and LAPACK are counted, so a stage that mostly builds matrices has a low rate.
"""

from __future__ import annotations

import argparse
import time
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
from against_peers import million_cells

import taperkrig
from taperkrig.fitting.auto import likelihood, local_fields
from taperkrig.runtime import lapack, memory, packed, products
from taperkrig.runtime.blas import one_blas_thread
from taperkrig.solver import dissection, local_system, system

STAGES = {
    "the likelihood": [(likelihood.Likelihood, "evaluate")],
    "the local fields": [(local_fields.Region, "pooled"), (local_fields.Smoother, "versions")],
    "the cells' matrices": [(system.System, "blocks"), (system.System, "_whiten")],
    "the factorisation": [(dissection.Precision, "factorise")],
    "conjugate gradients": [(system.System, "solve")],
    "C, down the tree": [(dissection.Front, "covariance")],
    "the cells' inverses": [(local_system.Inverse, "__init__")],
    "the targets' covariances": [(local_system.LocalSystem, "_links_of")],
    "the targets' variances": [(local_system.LocalSystem, "variance")],
}
REST = "all else"
# The operations of each routine, from its arguments.
ROUTINES: dict[str, Callable[..., float]] = {
    "cholesky": lambda matrix: len(matrix) ** 3 / 3,
    "gram": lambda triangle: len(triangle) ** 3 / 3,
    "apply": lambda triangle, matrix, **_: len(triangle) * matrix.size,
    "multiply": lambda first, _, out, *rest: 2 * out.size * first[0].shape[not first[1]],
    "square": lambda operand, out: len(out) * operand[0].size,
    "times": lambda operand, _: 2 * operand[0].size,
}
PACKED = {"times": 4, "add": 2, "dot": 2}  # for each entry of a triangle


class Ledger:
    """Books time and operations to the innermost stage that is running."""

    def __init__(self) -> None:
        self.seconds: Counter[str] = Counter()
        self.operations: Counter[tuple[str, int]] = Counter()  # by stage and bytes in a number
        self._running = [REST]
        self._since = time.perf_counter()

    def lap(self) -> None:
        now = time.perf_counter()
        self.seconds[self._running[-1]] += now - self._since
        self._since = now

    def time(self, stage: str, owner: Any, name: str) -> None:
        function = getattr(owner, name)

        def timed(*arguments: Any, **keywords: Any) -> Any:
            self.lap()
            self._running.append(stage)
            try:
                return function(*arguments, **keywords)
            finally:
                self.lap()
                self._running.pop()

        setattr(owner, name, timed)

    def count(self, owner: Any, name: str, operations: Callable[..., float]) -> None:
        function = getattr(owner, name)

        def counted(*arguments: Any, **keywords: Any) -> Any:
            own = arguments[isinstance(owner, type) :]
            first = own[0][0] if isinstance(own[0], tuple) else own[0]
            self.operations[self._running[-1], first.itemsize] += operations(*own, **keywords)
            return function(*arguments, **keywords)

        setattr(owner, name, counted)


def large_product_rate(dtype: type) -> float:
    """In operations per second."""
    matrix = np.ones((2000, 2000), dtype)
    seconds = []
    for _ in range(7):
        start = time.perf_counter()
        products.product(matrix, matrix)
        seconds.append(time.perf_counter() - start)
    return 2 * len(matrix) ** 3 / float(np.median(seconds))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("case", type=Path)
    train = parser.parse_args().case / "train.csv.gz"
    size, extent = million_cells(np.loadtxt(train, delimiter=",", skiprows=1, usecols=(0, 1)))
    memory.keep_freed_memory()  # as the command does
    with one_blas_thread():
        double, single = map(large_product_rate, (np.float64, np.float32))
    ledger = Ledger()
    for stage, functions in STAGES.items():
        for owner, name in functions:
            ledger.time(stage, owner, name)
    for name, operations in ROUTINES.items():
        for kind in (lapack.ScipyRoutines, lapack.DirectRoutines):
            ledger.count(kind, name, operations)
    for name, each in PACKED.items():
        ledger.count(packed, name, lambda matrix, *_, each=each: each * matrix.size)
    with TemporaryDirectory() as folder:
        outputs = {"output": Path(folder, "map.tif"), "sd": Path(folder, "sd.tif")}
        taperkrig.krige(train, "value", **outputs, cell_size=size, extent=extent, threads=1)
    ledger.lap()
    print(f"dgemm does {double / 1e9:.0f} GFLOP/s on one core, and sgemm {single / 1e9:.0f}.\n")
    print("| stage | time | GFLOP | in single precision | GFLOP/s | of dgemm's rate |")
    print("|---" * 6 + "|")
    for stage in (*STAGES, REST):
        seconds = ledger.seconds[stage]
        total = ledger.operations[stage, 4] + ledger.operations[stage, 8]
        print(
            f"| {stage} | {seconds:.1f} s | {total / 1e9:.1f} "
            f"| {ledger.operations[stage, 4] / total:.0%} | {total / seconds / 1e9:.0f} "
            f"| {total / seconds / double:.0%} |"
        )


if __name__ == "__main__":
    main()
