"""How time, memory and accuracy grow: n simulated points, with gaps, to a raster of n cells.

The field has structure at three scales and some noise. Accuracy is scored against new noisy
measurements at 20,000 cell centres, beside gstat with 100 neighbours at the same ones.
"""

from __future__ import annotations

import argparse
from pathlib import Path
from tempfile import TemporaryDirectory

import geopandas
import numpy as np
import rasterio
from scipy import fft, ndimage
from scipy.spatial import cKDTree
from timing import TAPERKRIG, Scores, gstat, measure, measure_against, read_result, write_table

CELL = 10.0  # metres, and the mean spacing of the points
NOISE = 0.1
SCALES = ((3, 0.2), (20, 0.5), (150, 1.0))  # of exponential covariances, in cells, and variances
# Not a whole number: cell centres must fall between the nodes just as the points do.
NODES_PER_CELL = 2.0618
SCORED_CELLS = 20_000


class Landscape:
    """A field on a grid twice as fine as the raster, with round gaps 8 to 60 cells across."""

    def __init__(self, side: int) -> None:
        self.side, self._generator = side, np.random.default_rng(0)
        nodes = fft.next_fast_len(int(NODES_PER_CELL * side) + 600, real=True)
        step = 1 / NODES_PER_CELL
        squared = np.add.outer(fft.fftfreq(nodes, step) ** 2, fft.rfftfreq(nodes, step) ** 2)
        density = sum(
            variance * 2 * np.pi * scale**2 * (1 + (2 * np.pi * scale) ** 2 * squared) ** -1.5
            for scale, variance in SCALES
        )
        noise = fft.rfft2(self._generator.standard_normal((nodes, nodes)))
        self._field = fft.irfft2(noise * np.sqrt(density) / step, (nodes, nodes))

    def measured(self, points: np.ndarray) -> np.ndarray:
        values = ndimage.map_coordinates(self._field, (NODES_PER_CELL * points / CELL).T, order=1)
        return values + NOISE * self._generator.standard_normal(len(points))

    def survey(self, count: int) -> np.ndarray:
        points = self._generator.uniform(0, self.side * CELL, (int(1.3 * count), 2))
        gaps = self._generator.uniform(0, self.side * CELL, (max(count // 7000, 1), 2))
        distance, nearest = cKDTree(gaps).query(points)
        radii = CELL * self._generator.uniform(4, 30, len(gaps))
        return points[distance > radii[nearest]][:count]


def write_layer(path: Path, points: np.ndarray, values: np.ndarray) -> Path:
    geometry = geopandas.points_from_xy(*points.T)
    frame = geopandas.GeoDataFrame({"value": values}, geometry=geometry, crs="EPSG:3857")
    frame.to_file(path, SPATIAL_INDEX="NO")
    return path


def raster_options(folder: Path, width: float, cell: float) -> list[object]:
    outputs = ["-o", folder / "map.tif", "--sd", folder / "sd.tif", "--overwrite", "--quiet"]
    return ["--cell-size", cell, "--extent", 0, 0, width, width, *outputs]


def points_to_cells(
    count: int, folder: Path, repeats: int, with_gstat: bool, smaller: list[object] | None
) -> list[object]:
    """Prints one row, and returns its command. `smaller` is that of the row before."""
    folder.mkdir()
    land = Landscape(round(np.sqrt(count)))
    points = land.survey(count)
    values = land.measured(points)
    row, column = np.random.default_rng(1).integers(land.side, size=(2, SCORED_CELLS))
    targets = CELL * np.column_stack([column + 0.5, land.side - row - 0.5])
    truth, width = land.measured(targets), land.side * CELL
    del land
    layer = write_layer(folder / f"{count}.gpkg", points, values)
    options = raster_options(folder, width, CELL)
    command = [*TAPERKRIG, "krige", layer, "--field", "value", *options]
    if smaller is None:
        cost, growth = measure(command, repeats), ""
    else:
        cost, ratio = measure_against(command, smaller, repeats)
        growth = f"{ratio:.1f}"
    maps = []
    for name in ("map.tif", "sd.tif"):
        with rasterio.open(folder / name) as raster:
            maps.append(raster.read(1)[row, column].astype(float))
    print(f"| {count:,} | {cost} | {growth} | {Scores.of(truth, *maps)} | ", end="", flush=True)
    if not with_gstat:
        print("| | |", flush=True)
        return command
    train = write_table(folder / "train.csv", x=points[:, 0], y=points[:, 1], value=values)
    scored = write_table(folder / "targets.csv", x=targets[:, 0], y=targets[:, 1])
    measure([*gstat(train, scored, folder / "out.csv", 100), "window"], 1)
    print(f"{Scores.of(truth, *read_result(folder / 'out.csv'))} |", flush=True)
    return command


def model_to_cells(counts: list[int], folder: Path) -> None:
    land, model = Landscape(100), folder / "model.tkm"
    points = land.survey(10_000)[:50]
    layer = write_layer(folder / "fit.gpkg", points, land.measured(points))
    measure([*TAPERKRIG, "fit", layer, "--field", "value", "-o", model, "--quiet"], 1)
    print("\n| cells, from a model of 50 points | time | memory |\n|---|---|---|")
    for count in counts:
        options = raster_options(folder, 100 * CELL, 100 * CELL / round(np.sqrt(count)))
        print(f"| {count:,} | {measure([*TAPERKRIG, 'predict', model, *options], 1)} |", flush=True)


def small_jobs(folder: Path) -> None:
    land = Landscape(100)
    points = land.survey(10_000)[:155]
    layer = write_layer(folder / "small.gpkg", points, land.measured(points))
    outputs = ["-o", folder / "map.tif", "--sd", folder / "sd.tif", "--overwrite", "--quiet"]
    print("\n| job | time | memory |\n|---|---|---|")
    small = measure([*TAPERKRIG, "krige", layer, "--field", "value", *outputs], 5)
    print(f"| 155 points to two rasters | {small} |")
    print(f"| `--help` | {measure([*TAPERKRIG, '--help'], 5)} |")


def main() -> None:
    def whole(text: str) -> int:
        return int(float(text))

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--points", type=whole, nargs="*", default=[10**5, 10**6])
    parser.add_argument("--cells", type=whole, nargs="*", default=[], help="from a fitted model")
    parser.add_argument("--repeats", type=int, default=3, help="beyond a million points: once")
    parser.add_argument("--without-gstat", action="store_true")
    settings = parser.parse_args()
    with TemporaryDirectory() as name:
        print("| points and cells | time | memory | growth | RMSE | CRPS | coverage ", end="")
        print("| gstat RMSE | gstat CRPS | gstat coverage |\n" + "|---" * 10 + "|")
        command, with_gstat = None, not settings.without_gstat
        for count in settings.points:
            repeats = settings.repeats if count <= 10**6 else 1
            command = points_to_cells(count, Path(name, str(count)), repeats, with_gstat, command)
        if settings.cells:
            model_to_cells(settings.cells, Path(name))
        small_jobs(Path(name))


if __name__ == "__main__":
    main()
