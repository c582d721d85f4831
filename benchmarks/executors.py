"""What each executor gains: the command's main job on one train/test case, as whole processes.

The case is a folder with train.csv.gz and test.csv.gz, as for against_peers.py.
"""

from __future__ import annotations

import argparse
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from timing import measure_in_turn

# Each runs before the command, in its process.
VARIANTS = {
    "forks": "",
    "forks, results through the pool's pipes": """
from taperkrig.runtime.shared_arrays import SharedArrays
SharedArrays.store = lambda self, slot, results: list(results)
SharedArrays.fetch = lambda self, stored: stored
""",
    "threads": """
import taperkrig.runtime.workers as workers
workers.can_fork = lambda run: False
""",
}
COMMAND = """
import os
os.environ["OPENBLAS_NUM_THREADS"] = "1"
{variant}
from taperkrig.cli.process import start
start()
"""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("case", type=Path)
    parser.add_argument("--repeats", type=int, default=7)
    settings = parser.parse_args()
    with TemporaryDirectory() as folder:
        job = ["krige", settings.case / "train.csv.gz", "--field", "value", "--quiet"]
        job += ["--at", settings.case / "test.csv.gz", "-o", Path(folder, "out.csv"), "--overwrite"]
        commands = {
            name: [sys.executable, "-c", COMMAND.format(variant=variant), *job]
            for name, variant in VARIANTS.items()
        }
        print("| executor | time | memory |\n|---|---|---|")
        for name, cost in measure_in_turn(commands, settings.repeats).items():
            print(f"| {name} | {cost} |")


if __name__ == "__main__":
    main()
