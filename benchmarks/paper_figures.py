"""The pictures that the paper draws for each simulated example."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from paper_fields import GRID, SIDE, Example

from taperkrig.covariance.terms import Term
from taperkrig.model import Model


def draw_fit(model: Model, path: Path) -> None:
    """The variogram before and after the EM, and the lasso path with both selections."""
    figure, details = Figure(figsize=(11, 4), layout="constrained"), model._fitted.details
    left, right = figure.subplots(1, 2)
    variogram, lasso = details["variogram"], details["lasso_path"]
    lags = np.linspace(0, variogram["distances"][-1], 200)
    left.plot(variogram["distances"], variogram["semivariances"], "ko", label="empirical")
    right.loglog(lasso["penalties"], lasso["cv_error"], "k.", label="5-fold cross-validation")
    reach = model._fitted.covariance.taper_range
    stages = {"first_variogram_model": "before EM", "variogram_model": "after EM"}
    for (key, stage), penalty, colour in zip(stages.items(), lasso["chosen"], ("C0", "C1")):
        fit = details[key]
        term = Term(fit["covariance"], fit["range"], fit["taper"], reach, fit["smoothness"])
        total = fit["sill"] + fit["nugget"]
        left.plot(lags, total - fit["sill"] * term.at(lags), colour, label=stage)
        count = lasso["counts"][lasso["penalties"].index(penalty)]
        right.axhline(total, color=colour, linestyle=":")
        right.axvline(penalty, color=colour, label=f"{stage}: {count} functions")
    left.set(xlabel="distance", ylabel="semivariance", title="Small-scale variogram")
    right.set(xlabel="penalty", ylabel="mean squared error", title="Lasso path (dotted: σ²)")
    left.legend()
    right.legend()
    figure.savefig(path, dpi=90)


def draw_maps(example: Example, maps: dict[str, np.ndarray], true: str, path: Path) -> None:
    """Above, the field and each map. Below, the sample and each map's difference from `true`."""
    figure = Figure(figsize=(2.6 * (len(maps) + 1) + 1, 5.6), layout="constrained")
    above, below = figure.subplots(2, len(maps) + 1, subplot_kw={"xticks": [], "yticks": []})
    scale = {"vmin": example.field.min(), "vmax": example.field.max()}
    for axes, (name, values) in zip(above, {"field": example.field, **maps}.items()):
        image = _show(axes, values, name, **scale)
    figure.colorbar(image, ax=above)
    below[0].scatter(*GRID[example.sampled].T, c=example.field[example.sampled], s=1, **scale)
    below[0].set(title="sample", aspect=1, xlim=(0, 1), ylim=(0, 1))
    differences = {name: values - maps[true] for name, values in maps.items() if name != true}
    limit = 3 * np.median([values.std() for values in differences.values()])
    for axes, (name, values) in zip(below[1:], differences.items()):
        image = _show(axes, values, f"{name} − true", cmap="RdBu_r", vmin=-limit, vmax=limit)
    below[-1].set_axis_off()
    figure.colorbar(image, ax=below, extend="both")
    figure.savefig(path, dpi=90)


def _show(axes: Any, values: np.ndarray, title: str, **style: Any) -> Any:
    axes.set_title(title)
    return axes.imshow(values.reshape(SIDE, SIDE), origin="lower", extent=(0, 1, 0, 1), **style)
