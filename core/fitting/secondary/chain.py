"""The joint covariance, fitted one variable after another, each given those before it.

The secondary variables come first, from the densest on, and the main one comes last. Each adds one
factor at every scale, so every matrix is positive semi-definite by construction.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...covariance.joint import JointCovariance
from ...covariance.matrices import Covariance
from ...covariance.mixing import SAME_PLACE, Mixing, Variable
from ...covariance.prior import Prior
from ...data.observations import Observations
from ...runtime.executor import threaded
from ...runtime.run import Run
from ...solver.fitted_model import FittedModel
from ..auto.expectations import Expectations, Known, alike_scales, variance_of_data
from ..auto.ladder import variances_of, with_variances
from ..auto.likelihood import PatchData
from ..auto.patches import Patch
from .conditional import ConditionalPatch, UnitScales
from .form import shared_form, with_fields_of
from .neighbourhoods import Neighbourhoods
from .regression import Regression, Regressions

_SHARED_NUGGET = 0.8  # of a secondary variable's: the data cannot tell how much of it is real
_FEWEST_AT_ONE_PLACE = 5
_LEAST_SIGNAL = 0.05  # of a variable's variance


class Chain:
    """`model` is the main variable's, with the others. `evidence` is in log-likelihood."""

    def __init__(self, main: FittedModel, secondary: Sequence[FittedModel], run: Run) -> None:
        self._models = [main, *sorted(secondary, key=lambda each: -len(each.standardised))]
        self._form, self._run, count = shared_form(self._models), run, len(self._models)
        others = tuple(each.standardised for each in self._models[1:])
        model = replace(main, prior=self._form, secondary=others)
        self.near = Neighbourhoods(model.all_observations, count, self._form, run)
        self._scales = UnitScales(self._form)
        self._loadings = np.zeros((len(self._scales.bands), count, count))
        self._fitted = [with_fields_of(each.prior, self._form) for each in self._models]
        for variable in range(1, count):
            earlier = list(range(1, variable))
            fits, start = self._regressions(variable, earlier)
            self._add(variable, earlier, fits.related(start) if earlier else fits.unrelated(start))
            self._share_nugget(variable)
            run.progress(variable / count)
        earlier = list(range(1, count))
        fits, start = self._regressions(0, earlier)
        unrelated = fits.unrelated(start)
        related = fits.related(unrelated.own)
        self._add(0, earlier, related)
        self.evidence = related.evidence - unrelated.evidence
        self.model = replace(model, prior=self._prior())

    def _regressions(self, variable: int, earlier: list[int]) -> tuple[Regressions, Prior]:
        """And where their search starts."""
        model, start, prior = self._models[variable], self._fitted[variable], self._prior()
        joint = JointCovariance(prior, self._mixing())
        own = Covariance(replace(start, nugget=1.0))

        def prepared(pair: tuple[Patch, np.ndarray]) -> ConditionalPatch:
            data = PatchData.of(self.near.everything.take(pair[0].rows), pair[0].given)
            given, sites = self.near.everything.take(pair[1]), own.sites(data.whole.points)
            return ConditionalPatch(data, sites, given, earlier, joint, self._scales)

        pairs = self.near.patches(variable, earlier)
        seen = self.near.everything.take(np.unique(np.concatenate([p.rows for p, _ in pairs])))
        signals = joint.mixing.covariances.sum(axis=0).diagonal()[earlier]
        fits = Regressions(
            list(threaded(prepared, pairs, self._run)),
            _expectations(start, seen, Known.of(model.standardised, model.options)),
            1 / np.sqrt(np.clip(signals, _LEAST_SIGNAL, 1)),
            0.02 + 1e-4 * len(seen),
            self._run,
        )
        return fits, start

    def _add(self, variable: int, earlier: list[int], found: Regression) -> None:
        """What is unknown of a slope joins the variable's own part, so the map allows for it."""
        bands, theirs = self._scales.bands, self._loadings[:, earlier]
        doubt = np.einsum("sij,sif,sjf->s", found.doubts[bands], theirs, theirs)
        freedom = max(len(self._models[variable].standardised) - len(earlier) - 1, 3)
        variances = (variances_of(found.own) + doubt) * freedom / (freedom - 2)
        self._loadings[:, variable] = np.einsum("si,sif->sf", found.slopes[bands], theirs)
        self._loadings[1:, variable, len(earlier)] = np.sqrt(variances[1:])
        self._fitted[variable] = replace(found.own, nugget=float(variances[0]))

    def _share_nugget(self, variable: int) -> None:
        """Two analyses of one sample share what varies over far less than the samples' spacing."""
        own, later = self._fitted[variable], [0, *range(variable + 1, len(self._models))]
        reach = SAME_PLACE * self._form.taper_range
        if self.near.count_at_places_of(variable, later, reach) < _FEWEST_AT_ONE_PLACE:
            return
        shared = _SHARED_NUGGET * own.nugget / self._models[variable].standardised.repeats.mean()
        self._loadings[0, variable, variable - 1] = np.sqrt(shared)
        self._fitted[variable] = replace(own, nugget=own.nugget - shared)

    def _mixing(self) -> Mixing:
        others = (Variable(p.nugget, p.local_variance, p.local_nugget) for p in self._fitted[1:])
        return Mixing(self._loadings.copy(), tuple(others))

    def _prior(self) -> Prior:
        mixing = self._mixing()
        variances = mixing.covariances[:, 0, 0]
        variances[0] += self._fitted[0].nugget
        return replace(with_variances(self._form, variances), mixing=mixing)


def _expectations(form: Prior, seen: Observations, known: Known) -> Expectations:
    """The own part of the scales may be next to nothing, which says nothing of the nugget."""
    shares = np.append(0, np.ones(len(form.terms) + len(form.levels)))
    alike = alike_scales(len(form.terms), len(form.levels), nugget=form.nugget)
    return Expectations(alike, shares / variance_of_data(seen), known)
