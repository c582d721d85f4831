"""Write model-v1.tkm and what dense kriging predicts from it.

    PYTHONPATH=tests python tests/data/make_model_v1.py

Once format 1 is released, these files stand for users' models: do not make them again.
"""

import json
from pathlib import Path

import numpy as np
from dense_reference import krige_densely
from models import elaborate, simulated

from taperkrig.sample import Sample


def covariates_at(points):
    return {
        "height": (100 * points[:, 0] ** 2).round(),
        "soil": np.where(points[:, 1] > 0.5, "clay", "sand"),
    }


def main():
    folder = Path(__file__).parent
    points, values = simulated(1100)  # enough for the lattices to be used
    points, errors = points.round(3), np.where(np.arange(1100) % 2, 0.5, 1.0)
    sample = Sample(
        points,
        (50 + 10 * values).round(1),
        name="zinc",
        covariates=covariates_at(points),
        error=errors,
    )
    model = elaborate(sample)
    model.save(folder / "model-v1.tkm", overwrite=True)
    targets = np.random.default_rng(9).random((20, 2)).round(3)
    covariates = covariates_at(targets)
    prediction, sd = krige_densely(model, targets, covariates)
    columns = {"coordinates": targets, **covariates, "prediction": prediction, "sd": sd}
    lines = [f' "{name}": {json.dumps(column.tolist())}' for name, column in columns.items()]
    (folder / "model-v1.json").write_text("{\n" + ",\n".join(lines) + "\n}\n")


if __name__ == "__main__":
    main()
