"""What the lasso gives `auto`: in accuracy, and as a way to prune the finest level of the basis.

python benchmarks/selection.py

Each figure is a root mean squared error, divided by that of `auto` without the lasso.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from paper_fields import GRID, nested, nonstationary
from scipy.linalg import cholesky, solve_triangular

import taperkrig
from taperkrig.covariance.functions import BasisFunctions
from taperkrig.covariance.model import FUNCTIONS, LEVELS, CovarianceModel
from taperkrig.covariance.sparse_part import SparsePart
from taperkrig.fitting.auto.selection import select_functions
from taperkrig.fitting.paper.dictionary import Shape, functions_of
from taperkrig.fitting.paper.lasso import solve_path, unconverged_allowed
from taperkrig.fitting.paper.moments import Moments
from taperkrig.kriging.predictor import Predictor
from taperkrig.model import Model
from taperkrig.runtime.run import Run

KEPT_SHARES = (0.1, 0.25, 0.5)
TARGETS = 6000


def main() -> None:
    row = ("{:<24}{:>8}{:>10}" + "{:>11}" * 6).format
    pruned = (f"{share:.0%} kept" for share in (0, *KEPT_SHARES, 1))
    print(row("field, points", "RMSE", "selected", "selection", *pruned))
    for name, field, sampled in cases():
        model = taperkrig.fit(GRID[sampled], field[sampled])
        targets = np.random.default_rng(0).choice(np.delete(np.arange(len(GRID)), sampled), TARGETS)
        plain = model._fitted.covariance.keeping(lambda each: each.family != FUNCTIONS)
        selected = select_functions(plain, model._fitted.observations, 0, Run())[0]
        covariances = (plain, selected, *prunings(model, plain))
        base, *others = (
            error(model, covariance, GRID[targets], field[targets]) for covariance in covariances
        )
        count = len(selected.functions or ())
        ratios = (f"{other / base:.3f}" for other in others)
        print(row(f"{name}, {len(sampled)}", f"{base:.4f}", count, *ratios), flush=True)


def cases() -> Iterator[tuple[str, np.ndarray, np.ndarray]]:
    """A name, the field on GRID, and the sampled nodes."""
    rough, varying, random = nested(0), nonstationary(0), np.random.default_rng(0)
    holes = random.uniform(0.1, 0.9, (6, 2))
    outside = np.linalg.norm(GRID[:, None] - holes, axis=2).min(axis=1) > 0.08
    along, across = ((GRID - 0.5) @ np.array([[1, -1], [1, 1]]) / np.sqrt(2)).T
    ridge = rough.field + 8 * np.exp(-((along / 0.2) ** 2) - (across / 0.03) ** 2)
    yield "nested", rough.field, rough.sampled
    yield "nested with gaps", rough.field, rough.sampled[outside[rough.sampled]]
    yield "nonstationary", varying.field, varying.sampled
    yield "nested + ridge", ridge, rough.sampled
    yield "nested + ridge", ridge, random.choice(rough.sampled, 600, replace=False)


def error(
    model: Model, covariance: CovarianceModel, targets: np.ndarray, truth: np.ndarray
) -> float:
    changed = Model(Predictor(replace(model._fitted, covariance=covariance)))
    return float(np.sqrt(np.mean((changed.predict(targets).prediction - truth) ** 2)))


def prunings(model: Model, covariance: CovarianceModel) -> Iterator[CovarianceModel]:
    """The finest level replaced by none, by the lasso's share, and by all of its knots."""
    level = covariance.family(LEVELS)[0]
    finest = level.correlation
    rest = covariance.keeping(lambda each: each is not level)
    whole = np.pi * finest.bump_radius**2 / 7  # Σ bump² at a point of a whole lattice
    # Wendland functions with the same sum of squares as the level's own bumps.
    support = np.sqrt(whole * 99 / (7 * np.pi)) * finest.spacing
    shape = Shape("wendland1", support, support, finest.spacing)
    functions = functions_of(covariance.space, model._fitted.observations.points, [shape])
    path = whitened_path(model, rest, functions)
    selections = [next(s for s in path if len(s) >= k * len(functions)) for k in KEPT_SHARES]
    yield rest
    for chosen in (*selections, np.arange(len(functions))):
        variance = level.variance / whole
        yield rest.with_functions(functions.take(chosen), variance * np.eye(len(chosen)))


def whitened_path(
    model: Model, covariance: CovarianceModel, functions: BasisFunctions
) -> list[np.ndarray]:
    """The lasso's selections on all the data, whitened by the covariance."""
    data = model._fitted.observations
    factor = cholesky(SparsePart(covariance).whole(data), lower=True)
    trend, design, values = (
        solve_triangular(factor, part, lower=True)
        for part in (data.design, functions.at(data.space, data.points).T, data.values)
    )
    design -= trend @ np.linalg.lstsq(trend, design, rcond=None)[0]
    moments = Moments(design.T @ design, design.T @ values, float(values @ values), 1)
    penalties = np.abs(moments.scores).max() * np.geomspace(1, 1e-3, 150)
    with unconverged_allowed():
        return [columns for columns, _ in solve_path(moments, penalties, Run())]


if __name__ == "__main__":
    main()
