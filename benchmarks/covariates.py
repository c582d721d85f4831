"""What a stack of covariates costs, and how the map compares with a random forest's.

`cost` kriges a simulated survey to a million cells, with the stack and without it.
`forest` scores both methods on simulated surveys, and on any tables given with --table.
"""

from __future__ import annotations

import argparse
import time
import warnings
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import pandas
import rasterio
from scipy.ndimage import gaussian_filter, map_coordinates
from sklearn.ensemble import RandomForestRegressor
from timing import TAPERKRIG, Scores, measure_in_turn, write_table

import taperkrig

SIDE = 1000  # cells, of one unit each
SCORED = 5000
FOLDS = 5


def smooth_raster(blur: float, generator: np.random.Generator) -> np.ndarray:
    cells = gaussian_filter(generator.standard_normal((SIDE, SIDE)), blur, mode="wrap")
    return ((cells - cells.mean()) / cells.std()).astype(np.float32)


class Landscape:
    """Five covariates matter: by a line, a curve, a product of two and a step. The rest do not."""

    def __init__(self, covariates: int) -> None:
        self.generator = np.random.default_rng(0)
        self.stack = [smooth_raster((3, 8, 25)[n % 3], self.generator) for n in range(covariates)]
        self.ground = 0.8 * smooth_raster(40, self.generator) + 0.4 * smooth_raster(
            8, self.generator
        )

    def survey(self, count: int) -> pandas.DataFrame:
        places = self.generator.uniform(0.5, SIDE - 0.5, (count, 2))
        return self.measured(places)

    def measured(self, places: np.ndarray) -> pandas.DataFrame:
        index = SIDE - places[:, 1] - 0.5, places[:, 0] - 0.5
        ground, *c = (map_coordinates(v, index, order=1) for v in (self.ground, *self.stack))
        value = ground + c[0] + np.sin(2 * c[1]) + 0.7 * c[2] * c[3] + (c[4] > 0.5)
        value = value + self.generator.normal(0, 0.3, len(value))
        columns = {f"c{number}": each for number, each in enumerate(c)}
        return pandas.DataFrame({"x": places[:, 0], "y": places[:, 1], "value": value, **columns})

    def write(self, path: Path) -> Path:
        shape = {"width": SIDE, "height": SIDE, "count": len(self.stack), "dtype": "float32"}
        corner = rasterio.Affine(1, 0, 0, 0, -1, SIDE)
        with rasterio.open(path, "w", transform=corner, interleave="band", **shape) as file:
            file.write(np.array(self.stack))
        return path


def cost(points: int, covariates: int, repeats: int, more: list[str], folder: Path) -> None:
    land = Landscape(covariates)
    table = write_table(folder / "points.csv", **land.survey(points)[["x", "y", "value"]])
    stacks = {"without": [], "with": ["--covariate-stack", land.write(folder / "stack.tif")]}
    grid = ["--cell-size", 1, "--extent", 0, 0, SIDE, SIDE, "--overwrite", "--quiet", *more]
    paths = {name: (folder / f"{name}.tif", folder / f"{name}_sd.tif") for name in stacks}
    commands = {
        name: [
            *TAPERKRIG,
            "krige",
            table,
            *stack,
            *grid,
            "-o",
            paths[name][0],
            "--sd",
            paths[name][1],
        ]
        for name, stack in stacks.items()
    }
    row, column = land.generator.integers(SIDE, size=(2, SCORED))
    truth = land.measured(np.column_stack([column + 0.5, SIDE - row - 0.5])).value.to_numpy()
    for name, spent in measure_in_turn(commands, repeats).items():
        maps = []
        for path in paths[name]:
            with rasterio.open(path) as raster:
                maps.append(raster.read(1)[row, column].astype(float))
        print(f"| {points:,} points, {name} {covariates} | {spent} | {Scores.of(truth, *maps)} |")


def by_taperkrig(train: pandas.DataFrame, test: pandas.DataFrame) -> np.ndarray:
    model = taperkrig.fit(train[["x", "y"]], train.value, covariates=covariates_of(train))
    return model.predict(test[["x", "y"]], covariates=covariates_of(test)).prediction


def by_forest(train: pandas.DataFrame, test: pandas.DataFrame) -> np.ndarray:
    """500 trees that try a third of the covariates at a split. Out-of-bag residuals are kriged."""
    inputs = pandas.get_dummies(covariates_of(pandas.concat([train, test]))).to_numpy(float)
    forest = RandomForestRegressor(
        500, max_features=1 / 3, oob_score=True, n_jobs=-1, random_state=0
    )
    residuals = train.value - forest.fit(inputs[: len(train)], train.value).oob_prediction_
    kriged = taperkrig.fit(train[["x", "y"]], residuals, transform="none").predict(test[["x", "y"]])
    return forest.predict(inputs[len(train) :]) + kriged.prediction


def covariates_of(table: pandas.DataFrame) -> pandas.DataFrame:
    return table.drop(columns=["x", "y", "value", "fold"], errors="ignore")


def compare(title: str, splits: list[tuple[pandas.DataFrame, pandas.DataFrame]]) -> None:
    cells = []
    for method in (by_taperkrig, by_forest):
        start = time.perf_counter()
        errors = np.concatenate([method(train, test) - test.value for train, test in splits])
        seconds = (time.perf_counter() - start) / len(splits)
        cells.append(f"{np.sqrt(np.mean(errors**2)):.4g} | {seconds:.1f} s")
    print(f"| {title} | {' | '.join(cells)} |", flush=True)


def forest(tables: list[Path]) -> None:
    warnings.simplefilter("ignore", taperkrig.KrigingWarning)
    for points, covariates in ((100, 10), (300, 20), (300, 209), (2000, 20), (20_000, 20)):
        land = Landscape(covariates)
        splits = [
            (land.survey(points), land.survey(SCORED)) for _ in range(3 if points < 1000 else 1)
        ]
        compare(f"{points:,} points, {covariates} covariates", splits)
    for path in tables:
        table = pandas.read_csv(path)
        fold = np.random.default_rng(0).permutation(len(table)) % FOLDS
        compare(str(path), [(table[fold != n], table[fold == n]) for n in range(FOLDS)])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("what", choices=["cost", "forest"])
    parser.add_argument("--points", type=float, default=1e5)
    parser.add_argument("--covariates", type=int, default=20)
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--table", type=Path, nargs="*", default=[], help="x, y, value, covariates")
    parser.add_argument("--keep", type=Path, help="a folder for the files")
    given, more = parser.parse_known_args()
    if given.what == "forest":
        return forest(given.table)
    with TemporaryDirectory() as folder:
        return cost(
            int(given.points), given.covariates, given.repeats, more, given.keep or Path(folder)
        )


if __name__ == "__main__":
    main()
