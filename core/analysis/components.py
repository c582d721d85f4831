"""The prediction, split by scale."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..covariance.effects import EffectColumns
from ..data.sample import Targets
from ..kriging.predictor import Predictor
from ..runtime.products import product
from ..runtime.run import Run
from ..solver.blending import Quantities
from ..solver.local_system import LocalSystem
from ..solver.posterior import Posterior


@dataclass(frozen=True, eq=False)
class Components:
    """A prediction split by scale, as `Model.components` returns it.

    The parts add up to the prediction. With a transform, each is what its scale adds to the
    back-transform of the larger ones.

    Attributes
    ----------
    trend : ndarray of shape (m,)
        The polynomial and the covariates, in the unit of the values.
    medium_scale : ndarray of shape (m,)
        The levels of the basis and the selected functions.
    small_scale : ndarray of shape (m,)
        The tapered covariance, and what lone values add.

    Examples
    --------
    >>> model.components([[314, 500]]).small_scale.shape
    (1,)
    """

    trend: np.ndarray
    medium_scale: np.ndarray
    small_scale: np.ndarray


def components_at(predictor: Predictor, targets: Targets, run: Run) -> Components:
    """Return the trend, medium scale and small scale at one batch of targets."""
    batches = predictor.evaluate(1, lambda _: targets, splitter(predictor, run), 5, run)
    return components_of(predictor, dict(batches)[0], targets)


def components_of(predictor: Predictor, rows: np.ndarray, targets: Targets) -> Components:
    """Return the components in the data's units, from the rows of `splitter`."""
    mean, variance, nugget, trend, small = rows
    surface = predictor.distribution(mean, variance, nugget, filter_noise=True)
    centre = predictor.fitted.standardised.centre
    scale = predictor.fitted.standardised.scale
    first, second = (surface.value_at(centre + scale * part) for part in (trend, mean - small))
    whole = predictor.prediction_of(rows[:3], targets, filter_noise=True).prediction
    return Components(first, second - first, whole - second)


def splitter(predictor: Predictor, run: Run) -> Quantities:
    """Return a function that computes the five rows that `components_of` takes.

    All regions share the first one's trend, or the split would show their borders.
    """
    first = predictor.regions(run).posterior(0, run.part(0, 0))
    effects = first.basis.columns_of(EffectColumns)
    return partial(_split, *(first.coefficients[each] for each in (first.basis.trend, effects)))


def _split(
    trend: np.ndarray,
    effects: np.ndarray,
    posterior: Posterior,
    points: np.ndarray,
    attributes: np.ndarray,
    run: Run,
) -> np.ndarray:
    """Return the rows of `Posterior.predict`, then the trend and the small scale."""

    columns = np.append(posterior.basis.columns_of(EffectColumns), posterior.basis.trend)

    def trend_and_small_scale(local: LocalSystem, rows: np.ndarray) -> np.ndarray:
        values = np.empty((2, len(rows)))
        own = np.searchsorted(local.cell.columns, columns)
        for part, links in local.links(posterior.sites(points[rows], attributes[rows])):
            # Where data are sparse A also carries levels, which belong to the medium scale.
            bare = replace(links.sites, remainder=np.zeros(links.sites.remainder.shape))
            terms = posterior.basis.sparse_part.between(bare, local.sites)
            values[1, part] = product(terms, posterior.weights[local.rows])
            values[0, part] = product(np.append(effects, trend), links.basis[own])
            values[0, part] += posterior.model.beyond_covariates(links.sites)[0]
        return values

    parts = np.empty((2, len(points)))
    posterior.tabulate(
        points, trend_and_small_scale, parts, run.part(0, 0.4), with_covariance=False
    )
    return np.vstack([posterior.predict(points, attributes, run.part(0.4, 1)), parts])
