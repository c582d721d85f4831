"""GPBoost's Vecchia approximation with its default settings and a linear trend.

usage: vecchia.py TRAIN.csv TARGETS.csv OUT.csv [POINTS TO FIT ON]
"""

from __future__ import annotations

import sys

import gpboost
import numpy as np


def model_at(coordinates: np.ndarray) -> gpboost.GPModel:
    return gpboost.GPModel(gp_coords=coordinates, cov_function="exponential", gp_approx="vecchia")


def design(coordinates: np.ndarray) -> np.ndarray:
    return np.column_stack([np.ones(len(coordinates)), coordinates])


def main(train_path: str, targets_path: str, output: str, sample: str = "") -> None:
    train, targets = (np.loadtxt(p, delimiter=",", skiprows=1) for p in (train_path, targets_path))
    points, values = train[:, :2], train[:, 2]
    rows = np.arange(len(points))
    if sample:
        rows = np.random.default_rng(0).permutation(rows)[: int(sample)]
    fitted = model_at(points[rows])
    fitted.fit(y=values[rows], X=design(points[rows]))
    if sample:
        # The sample's parameters, with every point for the prediction.
        slopes = np.asarray(fitted.get_coef()).ravel()[:3]
        found = model_at(points).predict(
            y=values - design(points) @ slopes,
            cov_pars=np.asarray(fitted.get_cov_pars()).ravel()[:3],
            gp_coords_pred=targets,
            predict_var=True,
        )
        found["mu"] += design(targets) @ slopes
    else:
        found = fitted.predict(gp_coords_pred=targets, X_pred=design(targets), predict_var=True)
    columns = np.column_stack([found["mu"], np.sqrt(found["var"])])
    np.savetxt(output, columns, "%.7g", ",", header="prediction,sd", comments="")


if __name__ == "__main__":
    main(*sys.argv[1:])
