"""The posterior of the covariates' effects, from the likelihood's patches and with no solve."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...covariance.components import Sites
from ...covariance.effects import EffectColumns, Effects
from ...covariance.model import CovarianceModel
from ...covariance.sparse_part import SparsePart
from ...data.observations import Observations
from ...runtime import dense
from ...runtime.executor import threaded
from ...runtime.products import gram, product
from ...runtime.run import Run
from ...solver.dense_kriging import DenseKriging
from .patches import Patch

_HIDING = 1e8  # an error variance that leaves a row no say


@dataclass(frozen=True, eq=False)
class EffectPosterior:
    """The coefficients of the `columns` have this mean, and the precision `factor` × `factor`'."""

    columns: EffectColumns
    mean: np.ndarray
    factor: np.ndarray
    log_likelihood: float  # of all the patches together, which share the effects

    def at(self, sites: Sites) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Return the effects' mean, a root of their covariance, and the variance that is missed."""
        functions, missed = self.columns.at(sites)
        return product(self.mean, functions), self.spread(functions.T), missed

    def spread(self, combinations: np.ndarray) -> np.ndarray:
        """Return rows whose products are the covariances of these combinations of coefficients."""
        return dense.solve_lower(self.factor, combinations)


def spatial_part(model: CovarianceModel) -> CovarianceModel:
    """Return the model without the components that `EffectPosterior` is of."""
    return model.keeping(lambda each: not isinstance(each.correlation, Effects))


def effect_posteriors(
    model: CovarianceModel,
    data: Observations,
    values: np.ndarray,
    patches: Sequence[Patch],
    run: Run,
    hidden: Sequence[np.ndarray] = (),
) -> list[EffectPosterior]:
    """Return one from all the patches' rows, or else one without each set of `hidden` rows.

    Those are given as a flag for each row of the data. Several rows of `values` give as many means.
    """
    columns = EffectColumns(model.of(Effects), model.space)
    spatial = SparsePart(spatial_part(model))
    versions = list(hidden) or [np.zeros(len(data), dtype=bool)]

    def of_patch(patch: Patch) -> tuple[list[np.ndarray], list[float]]:
        part = data.take(patch.rows)
        sites = model.sites_of(part)
        functions, missed = columns.at(sites)
        both = np.vstack([functions, values[..., patch.rows]])
        matrix = spatial.whole(part, sites)
        found, spatial_only = [], []
        for flags in versions:
            extra = np.diag(missed + _HIDING * flags[patch.rows])
            whole = DenseKriging.of(matrix + extra, part.design, part.values)
            given = whole.first(patch.given)
            found.append(gram(whole.whiten(both)) - gram(given.whiten(both[:, : patch.given])))
            spatial_only.append(whole.log_likelihood - given.log_likelihood)
        return found, spatial_only

    size = columns.size
    totals = np.zeros((len(versions), *[size + len(np.atleast_2d(values))] * 2))
    likelihoods = np.zeros(len(versions))
    for found, spatial_only in threaded(of_patch, patches, run):
        totals += found
        likelihoods += spatial_only
    posteriors = []
    for total, likelihood in zip(totals, likelihoods):
        factor = dense.cholesky(total[:size, :size] + np.eye(size))
        mean = dense.solve(factor, total[size:, :size])
        gain = (np.sum(mean * total[size:, :size]) - dense.log_determinant(factor)) / 2
        mean = mean.reshape(*values.shape[:-1], size)
        posteriors.append(EffectPosterior(columns, mean, factor, float(likelihood + gain)))
    return posteriors
