"""krigekit's ordinary kriging from 30 neighbours, with its variance, on a grid of square cells.

It is given its variogram, and writes nothing.

usage: moving_window.py TRAIN.csv CELL_SIZE
"""

from __future__ import annotations

import sys

import numpy as np
from krigekit import ordinary_kriging

NEIGHBOURS = 30


def main(train_path: str, cell_size: str) -> None:
    train = np.loadtxt(train_path, delimiter=",", skiprows=1)
    points, values = train[:, :2], train[:, 2]
    size = float(cell_size)
    low, high = points.min(axis=0), points.max(axis=0)
    axes = (np.arange(start + size / 2, stop, size) for start, stop in zip(low, high))
    cells = np.column_stack([each.ravel() for each in np.meshgrid(*axes)])
    sill = values.var()
    variogram = {"vtype": "exp", "nugget": sill / 100, "sill": sill, "a_major": max(high - low) / 5}
    prediction, variance = ordinary_kriging(points, values, cells, variogram, nmax=NEIGHBOURS)
    if not np.isfinite(prediction + variance).all():
        sys.exit("krigekit left cells blank")


if __name__ == "__main__":
    main(*sys.argv[1:])
