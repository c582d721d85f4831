"""What is asked for at each target beyond the prediction, whether cell, point or polygon."""

from __future__ import annotations

from collections.abc import Callable, Generator
from dataclasses import dataclass, replace
from functools import lru_cache, partial

import numpy as np

from ...analysis.components import Components, components_of, splitter
from ...analysis.simulation import Surfaces, realisations_of
from ...data.prediction import Prediction
from ...data.sample import Targets
from ...data.transform import IDENTITY
from ...options.table import ExtraOptions, OutputOptions
from ...runtime.run import Run
from ...solver.blending import Quantities
from ...solver.posterior import Posterior
from ...solver.predictor import Predictor
from ..inputs.covariates import watched


def extra_bands(extras: ExtraOptions) -> dict[str, list[str]]:
    """The bands or columns of each kind. Scripts rely on these names, so they stay in English."""
    return {
        "exceedance": [f"p_above_{value:.12g}" for value in extras.threshold],
        "quantiles": [f"quantile_{value:.12g}" for value in extras.quantile],
        "components": ["trend", "medium_scale", "small_scale"] if extras.components else [],
        "simulations": [f"realisation_{n + 1}" for n in range(extras.realisations or 0)],
    }


@dataclass(frozen=True, eq=False)
class Result:
    """At one batch of targets."""

    extras: ExtraOptions
    kriged: Prediction
    components: Components | None = None
    realisations: np.ndarray | None = None

    def bands(self, kind: str) -> np.ndarray:
        """Of "prediction", "sd" or a kind of `extra_bands`, with shape (bands, targets)."""
        kriged, parts = self.kriged, self.components
        if kind == "exceedance":
            return np.array([kriged.exceedance(value) for value in self.extras.threshold])
        if kind == "quantiles":
            return np.array([kriged.quantile(value) for value in self.extras.quantile])
        if kind == "components" and parts is not None:
            return np.array([parts.trend, parts.medium_scale, parts.small_scale])
        if kind == "simulations" and self.realisations is not None:
            return self.realisations
        return getattr(kriged, kind)[None]

    def columns(self) -> dict[str, np.ndarray]:
        """Everything, by name."""
        columns = {"prediction": self.kriged.prediction, "sd": self.kriged.sd}
        for kind, names in extra_bands(self.extras).items():
            if names:
                columns.update(zip(names, self.bands(kind)))
        return columns


ResultBatches = Generator[tuple[int, Result], None, None]


def result_batches(
    predictor: Predictor,
    count: int,
    targets_of: Callable[[int], Targets],
    *,
    extras: ExtraOptions,
    outputs: OutputOptions,
    run: Run,
    needs_sd: bool = True,
) -> ResultBatches:
    """Numbered batches of targets, each when it is complete, in any order.

    Without `needs_sd` the standard deviation may be NaN, which saves most of the work.
    """
    filter_noise, exact = outputs.filter_noise, outputs.exact
    targets_of = lru_cache(maxsize=1)(watched(targets_of, predictor.fitted.sample, run))
    # The mean of a back-transformed value depends on its variance.
    is_transformed = predictor.fitted.standardised.transform != IDENTITY
    needs_sd = needs_sd or is_transformed or bool(extras.threshold or extras.quantile)
    quantities: Quantities = Posterior.predict if needs_sd else Posterior.predict_mean
    kriged = size = 3
    if extras.components:
        quantities, kriged, size = splitter(predictor, run), 5, 5
    if extras.realisations:
        quantities = partial(_both, quantities, Surfaces(extras.realisations, extras.seed))
        size += extras.realisations + 1
    for batch, rows in predictor.evaluate(count, targets_of, quantities, size, run):
        at_data = targets_of(batch) if exact else None
        result = Result(extras, predictor.prediction_of(rows[:3], filter_noise, at_data))
        if extras.components:
            result = replace(result, components=components_of(predictor, rows[:kriged]))
        if extras.realisations:
            drawn = realisations_of(
                predictor, rows[kriged:], extras.seed, batch, filter_noise=filter_noise
            )
            result = replace(result, realisations=drawn)
        yield batch, result


def _both(
    first: Quantities,
    second: Quantities,
    posterior: Posterior,
    points: np.ndarray,
    design: np.ndarray,
    run: Run,
) -> np.ndarray:
    rows = first(posterior, points, design, run.part(0, 0.25))
    return np.vstack([rows, second(posterior, points, design, run.part(0.25, 1))])
