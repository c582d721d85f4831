"""A linear model of coregionalisation, fitted one variable after another.

The secondary variables come first, from the densest on, and the main one comes last. Each appends
components of its own, and gets a slope on each component of those before it. So every matrix is
positive semi-definite by construction, and each fit needs only one variable's likelihood, given
the nearby values of the earlier ones.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...covariance.components import Component, Nugget
from ...covariance.effects import Effects
from ...covariance.local_field import LocalFields
from ...covariance.model import LEVELS, NUGGET, CovarianceModel
from ...covariance.terms import Stationary, Term
from ...data.observations import Observations
from ...geometry.boxes import diameter
from ...geometry.sampling import default_taper_range
from ...kriging.fitted_model import FittedModel
from ...runtime.run import Run
from .. import constants
from ..auto.hyperprior import Known
from ..auto.ladder import with_taper_range
from ..auto.likelihood import Likelihood
from ..auto.patches import Patch, Tiers
from ..auto.search import Estimate, Parameters, maximise

# Each point brings its neighbours of these ranks, as many as can be afforded. The far ones tell
# the other variable's short scales from its long ones.
_RANKS = (1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144, 233)
_GOLDEN = 0.618033988749895  # its multiples spread evenly over the unit interval


@dataclass(frozen=True, eq=False)
class Chain:
    """The main variable's model with the others, and how much likelier they make its values."""

    model: FittedModel
    log_evidence: float
    patches: list[Patch]  # of the main variable, among `model.all_observations`


def fit_chain(main: FittedModel, secondary: Sequence[FittedModel], run: Run) -> Chain:
    """Fit the joint covariance, from the models that the variables have alone."""
    models = [main, *sorted(secondary, key=lambda each: -len(each.standardised))]
    form = _shared_form(models)
    joint = CovarianceModel(form.space, (), tuple(map(_local_fields, models)))
    together = replace(main, covariance=joint, secondary=tuple(m.standardised for m in models[1:]))
    data = together.all_observations
    for variable in (*range(1, len(models)), 0):
        alone = models[variable]
        own = _own_components(alone.covariance, form, variable, len(models))
        free = range(len(joint.components), len(joint.components) + len(own))
        start = joint.with_components([*joint.components, *own])
        patches = _patches(data, variable, form.taper_range)
        likelihood = Likelihood(start, data, patches, run)
        known = Known.of(alone.standardised, alone.options)
        known = replace(known, expected_nugget=alone.covariance.nugget)
        tolerance = float(np.interp(len(likelihood.counted), *constants.COKRIGING_TOLERANCES))
        found = unrelated = maximise(start, likelihood, known, free=free, tolerance=tolerance)
        if joint.components:
            trials = [
                maximise(found.model, likelihood, known, slopes, free=free, tolerance=tolerance)
                for slopes in _slopes_on(joint, variable)
            ]
            found = max(trials, key=lambda each: each.log_evidence)
        joint = _widened(found, joint, len(alone.standardised))
        if variable:
            joint = _with_shared_nugget(joint, data, variable)
        run.progress((variable or len(models)) / len(models))
    evidence = found.log_evidence - unrelated.log_evidence
    return Chain(replace(together, covariance=joint), evidence, patches)


def _shared_form(models: Sequence[FittedModel]) -> CovarianceModel:
    """Return the surface of the densest variable, with levels that span all of them."""
    densest = max(models, key=lambda model: len(model.standardised)).covariance
    form = densest.keeping(_can_be_shared).with_shore_reach(models[0].covariance.shore_reach)
    options = models[0].options
    places = np.vstack([model.standardised.locations.coordinates for model in models])
    points = form.space.embed(places)
    if not options.is_set("taper_range"):  # A links the rows of all the variables
        form = with_taper_range(
            form, min(default_taper_range(form.space, points), form.taper_range)
        )
    longer = form.family(LEVELS)[-1:]
    while (
        longer and not options.is_set("levels") and longer[-1].correlation.reach < diameter(points)
    ):
        last = longer[-1]
        longer.append(replace(last, correlation=last.correlation.scaled(2)))
    form = form.with_components([*form.components, *longer[1:]])
    # A scale varies from place to place if it does so in any of the variables.
    local = [
        c for m in models if m.covariance.local[0].variance for c in m.covariance.family(LEVELS)
    ]
    longest = max((each.correlation.reach for each in local if each.loading.local), default=0.0)
    return form.changing(
        LEVELS,
        lambda each: each.with_loading(local="variance" * (each.correlation.reach <= longest)),
    )


def _can_be_shared(component: Component) -> bool:
    """Say whether it is a scale of the surface that any variable may have."""
    return hasattr(component.correlation, "reach") and component.loading.covariate is None


def _local_fields(alone: FittedModel) -> LocalFields:
    return replace(
        alone.covariance.local[0],
        anisotropy=None,
        space=alone.covariance.local[0].space or alone.covariance.space,
    )


def _own_components(
    alone: CovarianceModel, form: CovarianceModel, variable: int, count: int
) -> list[Component]:
    """Return one variable's errors, the form's scales, and the families that only it has."""
    shared = {each.family for each in form.components}
    errors = [each for each in alone.components if not each.correlation.in_surface]
    scales = (v for v in alone.components if isinstance(v.correlation, (Stationary, Effects)))
    others = [each for each in scales if each.family not in shared]
    factors = tuple(np.eye(count)[variable].tolist())
    return [each.with_loading(variables=factors) for each in (*errors, *form.components, *others)]


def _bands_of(model: CovarianceModel) -> tuple[list[tuple[int, str, float]], dict[int, int]]:
    """Group the components that share a slope: those of one variable, family and range.

    Return those three for each band, and each component's band by its number.
    """
    keys = {
        number: (_owner(each), each.family, each.correlation.reach)
        for number, each in enumerate(model.components)
        if _can_be_shared(each)
    }
    bands = list(dict.fromkeys(keys.values()))
    return bands, {number: bands.index(key) for number, key in keys.items()}


def _slopes_on(earlier: CovarianceModel, variable: int) -> list[Parameters]:
    """Return a variable's slopes on the earlier components, under each prior that they may have."""
    bands, band_of = _bands_of(earlier)

    def apply(model: CovarianceModel, slopes: np.ndarray) -> CovarianceModel:
        components = list(model.components)
        for number, band in band_of.items():
            factors = list(components[number].loading.variables)
            factors[variable] = float(slopes[band])
            components[number] = components[number].with_loading(variables=tuple(factors))
        return model.with_components(components)

    owners, families, reaches = map(np.array, zip(*bands))
    octaves = abs(np.log2(reaches[:, None] / reaches)) + (families[:, None] != families)
    # A slope is large if it turns all of a variable's surface into as much of the new one's.
    signals = [
        sum(
            c.variance * c.loading.of_variable(v) ** 2
            for c in earlier.keeping(_can_be_shared).components
        )
        for v in owners
    ]
    sizes = 1 / np.sqrt(np.clip(signals, constants.LEAST_SIGNAL, 1))
    common = (owners[:, None] == owners) * np.outer(sizes, sizes)
    own = (families == NUGGET) * constants.NUGGET_SLOPE_SD**2
    return [
        Parameters(
            apply,
            np.zeros(len(bands)),
            common * (1 + sd**2 * constants.SLOPE_CORRELATION**octaves + np.diag(own)),
        )
        for sd in constants.SLOPE_SDS
    ]


def _owner(component: Component) -> int:
    """Return the variable that brought it: the first in the chain to have any of it."""
    factors = component.loading.variables
    return next((number for number in range(1, len(factors)) if factors[number]), 0)


def _widened(found: Estimate, earlier: CovarianceModel, count: int) -> CovarianceModel:
    """Raise a new variable's own variances by what so many values leave unknown.

    Each takes its mean under Student's law, and the slopes' uncertainty at its scale.
    """
    unknown: dict[tuple, float] = {}
    variances = found.covariance_of_others.diagonal()
    for number, band in _bands_of(earlier)[1].items():
        each = earlier.components[number]
        scale = each.family, each.correlation if each.family != NUGGET else Nugget()
        unknown[scale] = unknown.get(scale, 0.0) + variances[band] * each.variance
    freedom = max(count - 2, 3)
    components = list(found.model.components)
    for number in range(len(earlier.components), len(components)):
        each = components[number]
        variance = each.variance + unknown.get((each.family, each.correlation), 0.0)
        components[number] = each.with_variance(variance * freedom / (freedom - 2))
    return found.model.with_components(components)


def _with_shared_nugget(
    model: CovarianceModel, data: Observations, variable: int
) -> CovarianceModel:
    """Let later variables share part of this one's nugget, where they were measured with it.

    Two analyses of one sample share what varies over far less than the samples' spacing.
    """
    own = data.take(np.flatnonzero(data.variable == variable))
    later = data.points[(data.variable == 0) | (np.asarray(data.variable) > variable)]
    reach = constants.SAME_PLACE * model.taper_range
    distances = data.space.neighbours(own.points).nearest(later, within=reach)[0]
    if np.count_nonzero(np.isfinite(distances)) < constants.FEWEST_AT_ONE_PLACE:
        return model
    nugget = model.of(Nugget)[-1]
    variance = constants.SHARED_NUGGET * nugget.variance / own.repeats.mean()
    term = Term("wendland2", reach, taper_range=model.taper_range)
    shared = Component(NUGGET, term, variance, loading=nugget.loading)
    rest = nugget.with_variance(nugget.variance - variance)
    return model.with_components([*(rest if c is nugget else c for c in model.components), shared])


def _patches(data: Observations, variable: int, taper_range: float) -> list[Patch]:
    """Return one variable's patches, each given the earlier variables' rows around it.

    Those rows make a patch costly, so it then has few of its own.
    """
    rows = np.flatnonzero(data.variable == variable)
    count = 1 + int(np.max(np.asarray(data.variable)))
    earlier = [np.flatnonzero(data.variable == each) for each in range(1, variable or count)]
    if not earlier:
        found = Tiers(data.space, data.points[rows], taper_range).patches(1.0)
        return [Patch(rows[each.rows], each.given) for each in found]
    indexes = [data.space.neighbours(data.points[theirs]) for theirs in earlier]
    most = constants.GIVEN_SECONDARY_POINTS // len(earlier)
    tiers = Tiers(data.space, data.points[rows], taper_range, constants.COKRIGING_PATCH_POINTS)
    patches = []
    for patch in tiers.patches(1.0):
        own = rows[patch.rows]
        given = []
        for theirs, index in zip(earlier, indexes):
            ranks = [rank for rank in _RANKS if rank <= len(theirs)]
            given.append(theirs[_most_telling(index.nearest(data.points[own], ranks)[1], most)])
        patches.append(Patch(np.hstack([*given, own]), sum(map(len, given)) + patch.given))
    return patches


def _most_telling(neighbours: np.ndarray, most: int) -> np.ndarray:
    """Choose among each point's neighbours: all of the nearest, and ever fewer of the others."""
    shares = (1 + np.arange(len(neighbours))) * _GOLDEN % 1
    order = np.argsort(np.outer(shares, np.arange(neighbours.shape[1]) ** 2), None, kind="stable")
    distinct, first = np.unique(neighbours.ravel()[order], return_index=True)
    return np.sort(distinct[np.argsort(first)[:most]])
