"""taperkrig:simulate."""

from __future__ import annotations

from typing import Any

from ...core.messages import tr
from .. import styles
from ..job import Job
from ..parameters import analysis, builders, groups
from .base import About, Algorithm


class Simulate(Algorithm):
    NAME = "simulate"
    GROUP = "risk"

    def about(self) -> About:
        return About(
            tr("Conditional simulation"),
            tr("Draws surfaces that agree with the measurements and are as rough as the real "
               "one."),
            [
                tr("Use them for questions about many cells at once, such as the area above "
                   "a limit. Their mean and standard deviation converge to the kriging maps."),
            ],
            tr("realisation, Monte Carlo, stochastic"),
        )  # fmt: skip

    def declare(self) -> list[Any]:
        text = tr("A GeoTIFF with a band for each realisation.")
        return [
            *groups.saved_model(),
            builders.count(
                "REALISATIONS", tr("Realisations"), tr("How many surfaces to draw."), 10, least=1
            ),
            *analysis.seed(),
            *groups.grid(""),
            *groups.noise(),
            *groups.resources(),
            builders.raster_output("OUTPUT", tr("Simulations"), text, optional=False),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        from ...core.workflow.results import Extras
        from ..layers.model import predict_rasters
        from ..layers.rasters import extra_request

        extras = Extras(realisations=job.integer("REALISATIONS"), seed=job.integer("SEED") or 0)
        name = predict_rasters(job, extra_request(job, "simulations", extras))
        job.present(
            job.destination("OUTPUT"), tr("{name}: realisations", name=name), styles.PREDICTION
        )
        return dict(job.destinations)
