"""What is asked for at each target beyond the prediction, whether cell, point or polygon."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import TYPE_CHECKING

import numpy as np

from ..errors import InputError
from ..messages import option, tr
from ..run import Run
from ..sample import Targets
from .covariates import watched

if TYPE_CHECKING:
    from ..analysis.components import Components
    from ..model import Model, Prediction


@dataclass(frozen=True)
class Extras:
    """Each kind gives bands in a raster of its own, or columns in a table."""

    thresholds: Sequence[float] = ()
    quantiles: Sequence[float] = ()  # between 0 and 1
    components: bool = False
    realisations: int | None = None
    seed: int = 0

    def __post_init__(self) -> None:
        if self.thresholds or self.quantiles:
            from ..distribution import check_quantile, check_threshold

            for threshold in self.thresholds:
                check_threshold(threshold)
            for quantile in self.quantiles:
                check_quantile(quantile)
        if self.realisations is not None:
            from ..analysis.simulation import check_simulation

            check_simulation(self.realisations, self.seed)

    def names(self) -> dict[str, list[str]]:
        """The bands or columns of each kind. Scripts rely on them, so they are not translated."""
        return {
            "exceedance": [f"p_above_{value:.12g}" for value in self.thresholds],
            "quantiles": [f"quantile_{value:.12g}" for value in self.quantiles],
            "components": ["trend", "medium_scale", "small_scale"] if self.components else [],
            "simulations": [f"realisation_{n + 1}" for n in range(self.realisations or 0)],
        }

    def refuse_with(self, cause: str) -> None:
        """Refuse components and realisations, which the option `cause` rules out."""
        given = {"components": self.components, "realisations": self.realisations}
        for name in filter(given.get, given):
            raise conflict(name, cause)


@dataclass(frozen=True, eq=False)
class Result:
    """At one batch of targets."""

    extras: Extras
    kriged: Prediction
    components: Components | None = None
    realisations: np.ndarray | None = None

    def bands(self, kind: str) -> np.ndarray:
        """Of "prediction", "sd" or a kind of `Extras.names`, with shape (bands, targets)."""
        kriged, parts = self.kriged, self.components
        if kind == "exceedance":
            return np.array([kriged.exceedance(value) for value in self.extras.thresholds])
        if kind == "quantiles":
            return np.array([kriged.quantile(value) for value in self.extras.quantiles])
        if kind == "components" and parts is not None:
            return np.array([parts.trend, parts.medium_scale, parts.small_scale])
        if kind == "simulations" and self.realisations is not None:
            return self.realisations
        return getattr(kriged, kind)[None]

    def columns(self) -> dict[str, np.ndarray]:
        """Everything, by name."""
        columns = {"prediction": self.kriged.prediction, "sd": self.kriged.sd}
        for kind, names in self.extras.names().items():
            if names:
                columns.update(zip(names, self.bands(kind)))
        return columns


def conflict(name: str, cause: str) -> InputError:
    """The refusal of two options that exclude each other."""
    return InputError(
        tr("{option} cannot be combined with {cause}. Leave one of them out.",
           option=option(name), cause=option(cause))
    )  # fmt: skip


def result_batches(
    model: Model,
    count: int,
    targets_of: Callable[[int], Targets],
    *,
    extras: Extras,
    filter_noise: bool,
    exact: bool,
    run: Run,
    needs_sd: bool = True,
) -> Iterator[tuple[int, Result]]:
    """Numbered batches of targets, each when it is complete, in any order.

    Without `needs_sd` the standard deviation may be NaN, which saves most of the work.
    """
    from ..analysis.components import components_of, splitter
    from ..engine.posterior import Posterior
    from ..transform import IDENTITY

    if exact:
        extras.refuse_with("exact")
    targets_of = lru_cache(maxsize=1)(watched(targets_of, model.sample, run))
    simulation, kriging = None, run
    if extras.realisations:
        from ..analysis.simulation import Simulation

        simulation = Simulation(model, extras.realisations, extras.seed, run.part(0, 0.3))
        kriging = replace(run, on_progress=Run().on_progress)  # a small part of the work
    measure, size = (splitter(model, kriging), 5) if extras.components else (Posterior.predict, 3)
    # The mean of a back-transformed value depends on its variance.
    if not (needs_sd or any(extras.names().values()) or model.problem.transform != IDENTITY):
        measure = Posterior.predict_mean
    for done, (batch, rows) in enumerate(model.measure(count, targets_of, measure, size, kriging)):
        at_data = targets_of(batch) if exact else None
        result = Result(extras, model.prediction_of(rows[:3], filter_noise, at_data))
        if extras.components:
            result = replace(result, components=components_of(model, rows))
        if simulation is not None:
            part = run.part(0.3, 1).part(done / count, (done + 1) / count)
            drawn = simulation.at(targets_of(batch), batch, part, filter_noise=filter_noise)
            result = replace(result, realisations=drawn)
        yield batch, result
