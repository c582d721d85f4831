"""What barriers cost: a lake with islands and a long shoreline, kriged with `--within` and without.

The first run has the same lake as its mask, so both fill the same cells. The field takes no notice
of the land, so the scores show what a barrier costs when it does not matter.
"""

from __future__ import annotations

import argparse
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import rasterio
import shapely
from timing import TAPERKRIG, Scores, measure, write_table

from taperkrig.covariance.random_field import random_field

RADIUS, NOISE, ISLANDS, SCORED = 20_000.0, 0.2, 100, 5000


def outline(radius: float, vertices: int, generator: np.random.Generator) -> np.ndarray:
    """A ragged ring, with bays of every size."""
    numbers = np.arange(vertices // 2 + 1)
    waves = generator.normal(size=(len(numbers), 2)) @ [1, 1j] / np.maximum(numbers, 4) ** 1.1
    reach = radius * np.exp(0.15 * vertices * np.fft.irfft(waves * (numbers > 1), vertices))
    angles = 2 * np.pi * np.arange(vertices) / vertices
    return reach[:, None] * np.column_stack([np.cos(angles), np.sin(angles)])


def lake(vertices: int, generator: np.random.Generator) -> shapely.Geometry:
    islands = [
        shapely.Polygon(centre + outline(size, vertices // (2 * ISLANDS), generator))
        for centre, size in zip(
            generator.uniform(-0.65, 0.65, (ISLANDS, 2)) * RADIUS,
            RADIUS * np.geomspace(0.004, 0.06, ISLANDS),
        )
    ]
    shore = shapely.Polygon(outline(RADIUS, vertices // 2, generator))
    return shore.difference(shapely.union_all(islands))


def readings(places: np.ndarray, generator: np.random.Generator) -> np.ndarray:
    field = random_field(places, scales=[400, 4000], variances=[0.3, 1])
    return field + generator.normal(0, NOISE, len(places))


def scores(paths: tuple[Path, Path], generator: np.random.Generator) -> Scores:
    with rasterio.open(paths[0]) as first, rasterio.open(paths[1]) as second:
        maps, transform = np.array([first.read(1), second.read(1)], float), first.transform
    row, column = generator.integers(maps.shape[1:], size=(4 * SCORED, 2)).T
    row, column = (each[np.isfinite(maps[0, row, column])][:SCORED] for each in (row, column))
    cells = np.column_stack(transform * (column + 0.5, row + 0.5))
    return Scores.of(readings(cells, generator), *maps[:, row, column])


def run(count: int, vertices: int, folder: Path) -> None:
    generator = np.random.default_rng(0)
    water = lake(vertices, generator)
    places = generator.uniform(*np.reshape(water.bounds, (2, 2)), (5 * count, 2))
    shapely.prepare(water)
    places = places[shapely.contains_xy(water, *places.T)][:count]
    layer = write_table(
        folder / "a.csv", x=places[:, 0], y=places[:, 1], value=readings(places, generator)
    )
    (shore := folder / "lake.csv").write_text(f'id,WKT\n1,"{water.wkt}"\n')
    paths = folder / "map.tif", folder / "sd.tif"
    for flag in ("--mask", "--within"):
        outputs = ["-o", paths[0], "--sd", paths[1], "--overwrite", "--quiet"]
        cost = measure([*TAPERKRIG, "krige", layer, flag, shore, *outputs], 1)
        found = scores(paths, np.random.default_rng(1))
        print(
            f"| {count:,} | {shapely.get_num_coordinates(water):,} | `{flag}` | {cost} | {found} |"
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--points", type=float, nargs="+", default=[1e3, 1e5])
    parser.add_argument("--vertices", type=int, default=54_000)
    parser.add_argument("--keep", type=Path, help="a folder for the files")
    arguments = parser.parse_args()
    with TemporaryDirectory() as folder:
        for count in arguments.points:
            run(int(count), arguments.vertices, arguments.keep or Path(folder))


if __name__ == "__main__":
    main()
