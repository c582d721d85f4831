"""Polygon means and realisations, each against the default map with SD from the same model.

The 1,024 polygons are squares that tile the layer's extent.
"""

from __future__ import annotations

import argparse
from pathlib import Path
from tempfile import TemporaryDirectory

import geopandas
import numpy as np
import shapely
from scale import Landscape, write_layer
from timing import TAPERKRIG, measure, measure_in_turn

SIDE, REALISATIONS = 32, 10


def write_squares(path: Path, points: np.ndarray) -> Path:
    x, y = np.linspace(points.min(axis=0), points.max(axis=0), SIDE + 1).T
    squares = shapely.box(x[:-1], y[:-1, None], x[1:], y[1:, None]).ravel()
    geopandas.GeoDataFrame(geometry=squares, crs="EPSG:3857").to_file(path)
    return path


def one_layer(name: str, points: np.ndarray, values: np.ndarray, repeats: int) -> None:
    with TemporaryDirectory() as temporary:
        folder = Path(temporary)
        layer, model = write_layer(folder / "points.gpkg", points, values), folder / "model.tkm"
        measure([*TAPERKRIG, "fit", layer, "--field", "value", "-o", model, "--quiet"], 1)
        predict = [*TAPERKRIG, "predict", model, "--overwrite", "--quiet"]
        squares = write_squares(folder / "squares.gpkg", points)
        commands = {
            "map": [*predict, "-o", folder / "map.tif", "--sd", folder / "sd.tif"],
            "means": [*predict, "--over", squares, "-o", folder / "means.gpkg"],
            "draws": [*predict, "--realisations", REALISATIONS, "--simulations", folder / "d.tif"],
        }
        plain, *others = measure_in_turn(commands, repeats).values()
    cells = [f"{cost} | {cost.seconds / plain.seconds:.2f}" for cost in others]
    print(f"| {name} | {plain} | {' | '.join(cells)} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--case", type=Path, help="a folder with train.csv.gz")
    parser.add_argument("--points", type=float, nargs="*", default=[1e3, 1e5, 1e6])
    parser.add_argument("--repeats", type=int, default=3)
    settings = parser.parse_args()
    print("| layer | map | memory | means | memory | ratio | realisations | memory | ratio |")
    if settings.case:
        data = np.loadtxt(settings.case / "train.csv.gz", delimiter=",", skiprows=1)
        one_layer(settings.case.name, data[:, :2], data[:, 2], settings.repeats)
    for count in map(int, settings.points):
        land = Landscape(round(np.sqrt(count)))
        points = land.survey(count)
        one_layer(f"{count:,}", points, land.measured(points), settings.repeats)


if __name__ == "__main__":
    main()
