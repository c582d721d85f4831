"""The paper's two simulated examples: its tables beside our figures, and its pictures.

python benchmarks/paper.py [--figures FOLDER] [--seed N]
"""

from __future__ import annotations

import argparse
from pathlib import Path
from typing import Any

import numpy as np
from paper_fields import GRID, Example, nested, nonstationary
from paper_figures import draw_fit, draw_maps

import taperkrig
from taperkrig.model import Model

TRUE = "true covariance"
METHODS: dict[str, dict[str, Any]] = {
    "taper": {"method": "taper", "taper_range": 0.025},
    "low-rank": {"method": "low-rank"},
    "lasso-em": {"method": "lasso-em", "taper_range": 0.025},
    "auto": {},
}
# Basis functions and mean squared error. The second table repeats the first one's counts by
# mistake; the text gives 69.
PRINTED: dict[str, dict[str, tuple[int | None, float]]] = {
    "nested": {
        "taper": (0, 0.24),
        "low-rank": (560, 0.35),
        "lasso-em": (287, 0.19),
        TRUE: (None, 0.17),
    },
    "nonstationary": {
        "taper": (0, 0.048),
        "low-rank": (None, 0.036),
        "lasso-em": (69, 0.008),
        TRUE: (None, 0.002),
    },
}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--figures", type=Path, default=Path("build/paper"))
    parser.add_argument("--seed", type=int, default=0)
    arguments = parser.parse_args()
    arguments.figures.mkdir(parents=True, exist_ok=True)
    held = [
        run(simulate(arguments.seed), arguments.figures) for simulate in (nested, nonstationary)
    ]
    print(f"The figures are in {arguments.figures}")
    return 0 if all(held) else 1


def run(example: Example, folder: Path) -> bool:
    """Whether the paper's conclusions hold."""
    points, values = GRID[example.sampled], example.field[example.sampled]
    models = {name: taperkrig.fit(points, values, **chosen) for name, chosen in METHODS.items()}
    maps = {name: model.predict(GRID).prediction for name, model in models.items()}
    maps[TRUE] = example.conditional_expectation()
    errors = {name: example.error(prediction) for name, prediction in maps.items()}
    print_table(example.name, models, errors)
    draw_fit(models["lasso-em"], folder / f"{example.name}-fit.png")
    draw_maps(example, maps, TRUE, folder / f"{example.name}-maps.png")
    claims = {
        "lasso-em beats taper and low-rank": errors["lasso-em"]
        < min(errors["taper"], errors["low-rank"])
    }
    if example.name == "nested":
        claims["lasso-em is within 1.2 times the true covariance's error"] = (
            errors["lasso-em"] <= 1.2 * errors[TRUE]
        )
    for claim, holds in claims.items():
        print(f"{claim}: {'yes' if holds else 'NO'}")
    print(flush=True)
    return all(claims.values())


def print_table(name: str, models: dict[str, Model], errors: dict[str, float]) -> None:
    row = "{:<17}{:>14}{:>11}{:>9}{:>10}{:>9}{:>9}".format
    print(row(name, "small scales", "functions", "(paper)", "MSPE", "(paper)", "÷ true"))
    for method, error in errors.items():
        count, printed = PRINTED[name].get(method, (None, None))
        ours = structure(models[method]) if method in models else ("", "")
        paper = ["" if figure is None else figure for figure in (count, printed)]
        print(row(method, *ours, paper[0], f"{error:.3g}", paper[1], f"{error / errors[TRUE]:.2f}"))


def structure(model: Model) -> tuple[str, int]:
    facts = model.facts()
    if facts["taper_range"]:
        return f"range {facts['taper_range']:.3f}", facts["selected_functions"]
    return f"nugget {np.square(facts['nugget_sd']):.2g}", facts["selected_functions"]


if __name__ == "__main__":
    raise SystemExit(main())
