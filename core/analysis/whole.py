"""The posterior of a whole layer, for results that cannot be blended between regions."""

from __future__ import annotations

from ..errors import InputError
from ..messages import option, tr
from ..runtime.run import Run
from ..solver.posterior import Posterior
from ..solver.predictor import Predictor
from ..solver.regions import WHOLE_POINTS


def whole_posterior(predictor: Predictor, run: Run) -> Posterior:
    """Refuses a layer that is solved by regions."""
    regions = predictor.regions(run)
    if len(regions.boxes) > 1:
        raise InputError(
            tr("Averages and simulations need all the points in one system: at most {most:,} "
               "locations, or fewer if {memory} is low. This model has {count:,}. Clip the layer "
               "to the area of interest and fit again.",
               most=WHOLE_POINTS, memory=option("memory"), count=len(predictor.fitted.observations))
        )  # fmt: skip
    return regions.posterior(0, run)
