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
from taperkrig.covariance.bumps import full_squared_sum
from taperkrig.covariance.functions import BasisFunctions
from taperkrig.covariance.matrices import Covariance
from taperkrig.covariance.prior import Prior
from taperkrig.fitting.auto.selection import select_functions
from taperkrig.fitting.paper.dictionary import Shape, functions_of
from taperkrig.fitting.paper.lasso import solve_path, unconverged_allowed
from taperkrig.fitting.paper.moments import Moments
from taperkrig.model import Model
from taperkrig.runtime.run import Run
from taperkrig.solver.predictor import Predictor

KEPT_SHARES = (0.1, 0.25, 0.5)
TARGETS = 6000


def main() -> None:
    row = ("{:<24}{:>8}{:>10}" + "{:>11}" * 6).format
    pruned = (f"{share:.0%} kept" for share in (0, *KEPT_SHARES, 1))
    print(row("field, points", "RMSE", "selected", "selection", *pruned))
    for name, field, sampled in cases():
        model = taperkrig.fit(GRID[sampled], field[sampled])
        targets = np.random.default_rng(0).choice(np.delete(np.arange(len(GRID)), sampled), TARGETS)
        plain = replace(model._fitted.prior, functions=None, function_covariance=None)
        selected = select_functions(plain, model._fitted.observations, 0, Run())[0]
        priors = (plain, selected, *prunings(model, plain))
        base, *others = (error(model, prior, GRID[targets], field[targets]) for prior in priors)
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


def error(model: Model, prior: Prior, targets: np.ndarray, truth: np.ndarray) -> float:
    changed = Model(Predictor(replace(model._fitted, prior=prior)))
    return float(np.sqrt(np.mean((changed.predict(targets).prediction - truth) ** 2)))


def prunings(model: Model, prior: Prior) -> Iterator[Prior]:
    """The finest level replaced by none, by the lasso's share, and by all of its knots."""
    finest, rest = prior.levels[0], replace(prior, levels=prior.levels[1:])
    whole = full_squared_sum(prior.space, finest.bump_radius)
    # Wendland functions with the same sum of squares as the level's own bumps.
    support = np.sqrt(whole * 99 / (7 * np.pi)) * finest.spacing
    shape = Shape("wendland1", support, support, finest.spacing)
    functions = functions_of(prior.space, model._fitted.observations.points, [shape])
    path = whitened_path(model, rest, functions)
    selections = [next(s for s in path if len(s) >= k * len(functions)) for k in KEPT_SHARES]
    yield rest
    for chosen in (*selections, np.arange(len(functions))):
        covariance = finest.variance / whole * np.eye(len(chosen))
        yield replace(rest, functions=functions.take(chosen), function_covariance=covariance)


def whitened_path(model: Model, prior: Prior, functions: BasisFunctions) -> list[np.ndarray]:
    """The lasso's selections on all the data, whitened by the prior."""
    data, covariance = model._fitted.observations, Covariance(prior)
    factor = cholesky(covariance.among(covariance.sites(data.points), data), lower=True)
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
