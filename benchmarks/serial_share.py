"""The share of a run's processor time that a Dask cluster cannot take over.

The main job runs on the simulated layer of scale.py, with a client that does each task on the spot
and times it.
"""

from __future__ import annotations

import argparse
from collections.abc import Callable
from concurrent.futures import Future
from pathlib import Path
from tempfile import TemporaryDirectory
from time import process_time
from typing import Any

from scale import CELL, Landscape, write_layer

import taperkrig


class TimingClient:
    """The part of a Dask client that TaperKrig uses."""

    seconds = 0.0

    def nthreads(self) -> dict[str, int]:
        return {"here": 1}

    def get_executor(self, **_: Any) -> TimingClient:
        return self

    def shutdown(self, wait: bool) -> None:
        """Every task is done already."""

    def submit(self, function: Callable[..., Any], *arguments: Any) -> Future:
        future: Future = Future()
        start = process_time()
        future.set_result(function(*arguments))
        self.seconds += process_time() - start
        return future


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--side", type=int, default=1000, help="its square is the number of points")
    side = parser.parse_args().side
    land, client = Landscape(side), TimingClient()
    points = land.survey(side**2)
    with TemporaryDirectory() as name:
        layer = write_layer(Path(name, "points.gpkg"), points, land.measured(points))
        maps = {"output": Path(name, "map.tif"), "sd": Path(name, "sd.tif"), "cell_size": CELL}
        start = process_time()
        taperkrig.krige(layer, "value", threads=1, client=client, **maps)
        total = process_time() - start
    serial = total - client.seconds
    print(f"{total:.0f} s in all, of which {serial:.1f} s ({serial / total:.1%}) on the client")


if __name__ == "__main__":
    main()
