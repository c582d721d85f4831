"""The posterior of a whole layer, for results that cannot be blended between regions."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..engine.posterior import Posterior
from ..engine.regions import WHOLE_POINTS
from ..errors import InputError
from ..messages import option, tr
from ..run import Run

if TYPE_CHECKING:
    from ..model import Model


def whole_posterior(model: Model, run: Run) -> Posterior:
    """Refuses a layer that is solved by regions."""
    regions = model.regions(run)
    if len(regions.boxes) > 1:
        raise InputError(
            tr("Averages and simulations need all the points in one system: at most {most:,} "
               "locations, or fewer if {memory} is low. This model has {count:,}. Clip the layer "
               "to the area of interest and fit again.",
               most=WHOLE_POINTS, memory=option("memory"), count=len(model.observations))
        )  # fmt: skip
    return regions.posterior(0, run)
