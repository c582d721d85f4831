"""Variance, nugget and anisotropy that vary from place to place, each kept only when it helps.

Each point has statistics of the three within its own patch. They are pooled on a grid, a region at
a time, and smoothed into fields. Rounds alternate between those and the components' variances.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np
from scipy import ndimage
from scipy.special import expit

from ...covariance.components import Component, Sites
from ...covariance.local_field import LocalField, LocalFields
from ...covariance.model import CovarianceModel
from ...covariance.sparse_part import SparsePart
from ...covariance.terms import LocallyAnisotropic, Term
from ...data.observations import Observations
from ...geometry.anisotropy import stretch_rates
from ...geometry.boxes import compact_groups, halves
from ...geometry.sampling import neighbourhood_radius, typical_spacing
from ...geometry.space import Space
from ...geometry.stacked import ground_of
from ...geometry.third_axis import distinct_places, place_numbers
from ...options.table import FitOptions
from ...runtime.executor import threaded, with_progress
from ...runtime.products import product
from ...runtime.run import Run
from ...runtime.team import executor_for
from ...solver.dense_kriging import DenseKriging
from ...solver.posterior import CLASSICAL_POINTS
from .. import constants
from .data import FitData
from .fading import Fading
from .likelihood import Likelihood
from .patches import Patch
from .search import Estimate, maximise, posterior_mean
from .smoothing import LINEAR, LOG_VARIANCE, VERSIONS, FieldGrid, Link, folds_of

_COLUMNS = 7  # of `_of_patch`
_PATCHES_PER_TASK = (24, 384)  # the fewest and the most
_UNTOUCHED = 2.5  # in nodes: a point's own splines reach no farther
_WIDEST_FADING = 16.0
_PROBES = 20_000
_NONE = [None] * VERSIONS

Pooled = tuple[np.ndarray, np.ndarray]  # bins of a `Smoother`'s grids, and the sums in each


def fit_local_fields(
    stationary: Estimate, likelihood: Likelihood, data: FitData, fading: Fading | None, run: Run
) -> CovarianceModel:
    """Return the model with the fields that help, and with the posterior mean of its variances.

    It starts from the likelihood's own fit.
    """
    rows = likelihood.data
    seed = data.options.seed
    if len(rows) <= constants.FEWEST_CONTRASTS:
        return posterior_mean(stationary.model, likelihood, data.known, seed, data.run)
    # The likelihood's own patches, so that a field can be held out from each, if they are enough.
    patches = data.tiers.groups[0]
    if len(rows) <= CLASSICAL_POINTS:
        patches = compact_groups(rows.points, constants.SMALL_LOCAL_PATCH)
    # Where the anisotropy fades, the fields must not be drawn out along it.
    laid = rows if fading is None else rows.in_space(fading.isotropic)
    radius = neighbourhood_radius(laid.space, laid.points)
    smoother = Smoother.over(laid.points, len(rows), radius, stationary.model, data.options)
    best = stationary._replace(model=_with_local_loadings(stationary.model, smoother.reach))
    if fading is not None:  # of the terms alone, and however little it gains
        best = stationary._replace(log_likelihood=-np.inf)
        smoother = smoother.faded(fading)
    region = replace(Region.of(laid, patches, smoother, seed), data=rows)
    for turn in range(smoother.rounds):
        part = run.part(turn / smoother.rounds, (turn + 1) / smoother.rounds)
        may_show = _information_on_anisotropy(best, likelihood, data) > constants.LEAST_INFORMATION
        sought = smoother if may_show else smoother.without_anisotropy()
        pooled = region.pooled(best.model, sought, part)
        versions = sought.versions([pooled], data.run)
        if not (turn or any(vars(versions[-1]).values())):
            break
        models = [replace(best.model, local=(each,)) for each in versions]
        before = likelihood.sites
        likelihood.use_sites([region.held_out_sites(each, models) for each in likelihood.patches])
        found = maximise(models[-1], likelihood, data.known)
        if (gain := found.log_likelihood - best.log_likelihood) > 0:
            best = found
        else:
            likelihood.use_sites(before)
        if gain < constants.SETTLED_FIELDS or smoother.has_settled(pooled, versions[-1]):
            break
    model = posterior_mean(best.model, likelihood, data.known, seed, data.run)
    return settled(model, laid.points, smoother.reach)


def _information_on_anisotropy(found: Estimate, likelihood: Likelihood, data: FitData) -> float:
    """Return about how much a value says of the terms that a local anisotropy would apply to."""
    free = [found.model.components[number] for number in data.known.free_in(found.model)]
    own = np.flatnonzero([each.correlation.takes_local_anisotropy for each in free])
    count = sum(len(each.rows) - each.given for each in likelihood.patches)
    return float(found.information[np.ix_(own, own)].sum() / count)


def refit_local_fields(
    model: CovarianceModel,
    smoother: Smoother,
    pool: Callable[[CovarianceModel, Run], Iterable[Pooled]],
    run: Run,
) -> CovarianceModel:
    """Return the model with fields from all of a layer's regions, each of which `pool` gives."""
    for turn in range(smoother.rounds):
        part = run.part(turn / smoother.rounds, (turn + 1) / smoother.rounds)
        pooled = list(pool(model, part))
        model = replace(model, local=(smoother.versions(pooled, run.part(0, 0))[-1],))
    bins = np.concatenate([each for each, _ in pooled])
    layers, nodes = np.divmod(bins, smoother.grid.size)
    places = smoother.grid.places(nodes)
    if model.space.is_solid:
        heights = smoother.profile.places(layers) if smoother.profile else 0 * places[:, :1]
        places = np.hstack([places, heights])
    return settled(model, places, smoother.reach)


@dataclass(frozen=True, eq=False)
class Smoother:
    """Turns a layer's pooled statistics into fields."""

    grid: FieldGrid
    profile: FieldGrid | None  # along any third axis
    count: int  # of the layer's points
    reach: float  # the longest range that the local variance applies to
    names: tuple[str, ...]  # of the fields that may be fitted
    fading: LocalField | None = None  # a further factor in the local variance
    space: Space | None = None  # of the grid, if it is not the model's

    @classmethod
    def over(
        cls,
        points: np.ndarray,
        count: int,
        radius: float,
        model: CovarianceModel,
        options: FitOptions,
    ) -> Smoother:
        """Return one for `count` points that lie where these do, with this neighbourhood radius."""
        spacing = radius * float(np.interp(count, *constants.FIELD_RESOLUTION))
        if model.space.is_solid:  # the readings at a place are pooled, and so tell of finer detail
            ground = points[distinct_places(points[:, :-1]), :-1]
            spacing = (
                min(spacing, typical_spacing(ground_of(model.space), ground) or spacing)
                if len(ground) > 1
                else spacing
            )
        grid = FieldGrid.over(model.space, points, spacing, count)
        profile = FieldGrid.along(points[:, -1], count) if model.space.is_solid else None
        names = ["variance"] + ["nugget"] * (options.nugget is None)
        names += ["anisotropy"] * (options.anisotropy is None and not model.space.is_solid)
        return cls(grid, profile, count, constants.LOCAL_REACH * radius, tuple(names))

    def faded(self, fading: Fading) -> Smoother:
        """Return one whose grid lies in the isotropic space, with that factor in its variance."""
        factor = self.grid.field_of(fading.log_share)
        return replace(self.without_anisotropy(), fading=factor, space=fading.isotropic)

    def without_anisotropy(self) -> Smoother:
        """Return one that does not look for it, which spares half the work on the patches."""
        return replace(self, names=tuple(each for each in self.names if each != "anisotropy"))

    @property
    def is_large(self) -> bool:
        """Whether statistics are so plentiful that smaller patches and fewer rounds will do."""
        return self.count > constants.MANY_FOR_LOCAL_FIELDS

    @property
    def rounds(self) -> int:
        """The most that it is worth making."""
        return constants.LOCAL_ROUNDS[self.is_large]

    def has_settled(self, pooled: Pooled, fields: LocalFields) -> bool:
        """Return whether another round over a large layer would leave its map as it is.

        Rounds tell signal from noise. If either explains nearly all, there is little to tell.
        """
        freedom = pooled[1][:, [1, 3]].sum(axis=0).max()
        is_plain = fields.anisotropy is None and freedom > constants.SETTLED_FREEDOM * self.count
        return self.is_large and is_plain

    def versions(self, regions: list[Pooled], run: Run) -> list[LocalFields]:
        """Return the fields that help: a version without each fold, and a last one with all."""
        both, statistics = map(np.concatenate, zip(*regions))
        layers, bins = np.divmod(both, self.grid.size)
        columns = dict(zip(("variance", "nugget", "anisotropy"), np.split(statistics, [2, 4], 1)))

        def smoothed(name: str) -> list[LocalField] | list[None]:
            totals = columns[name][:, :-1]
            weights = columns[name][:, -1]
            if name == "anisotropy":
                return _supported(self.grid, bins, totals, weights, LINEAR, self.count) or _NONE
            count = weights.sum()
            along = self.profile and _supported(
                self.profile, layers, totals, weights, LOG_VARIANCE, count
            )
            if not (self.profile and along):
                return _supported(self.grid, bins, totals, weights, LOG_VARIANCE, count) or _NONE
            totals = totals * np.exp(-self.profile.held_out(along, layers))[:, None]
            found = _supported(self.grid, bins, totals, weights, LOG_VARIANCE, count)
            found = found or [self.grid.field_of(lambda at: np.zeros(len(at)))] * VERSIONS
            return [replace(each, profile=own) for each, own in zip(found, along)]

        fields = zip(*list(threaded(smoothed, self.names, run)))
        return [self._with_fading(LocalFields(**dict(zip(self.names, each)))) for each in fields]

    def _with_fading(self, fields: LocalFields) -> LocalFields:
        if self.fading is None:
            return fields
        own = 0 if fields.variance is None else fields.variance.coefficients
        variance = replace(self.fading, coefficients=self.fading.coefficients + own)
        return replace(fields, variance=variance, space=self.space)


def _supported(
    grid: FieldGrid,
    bins: np.ndarray,
    totals: np.ndarray,
    weights: np.ndarray,
    link: Link,
    count: float,
) -> list[LocalField] | None:
    """Return a field's versions, shrunk by the chance that it is there at all.

    That comes from its held-out gain on `count` degrees of freedom. A faint one is left out.
    """
    if count < constants.FEWEST_CONTRASTS:
        return None
    found, gain = grid.smooth(bins, totals, weights, link)
    chance = expit(gain - constants.FIELD_GAIN * max(count, constants.FIELD_CONTRASTS))
    if (share := (chance - constants.FAINTEST_FIELD) / (1 - constants.FAINTEST_FIELD)) <= 0:
        return None
    return [replace(each, coefficients=share * each.coefficients) for each in found]


@dataclass(frozen=True, eq=False)
class Region:
    """Some rows of a layer, in patches that are each held out whole."""

    data: Observations
    patches: list[np.ndarray]
    folds: np.ndarray
    bins: np.ndarray

    @classmethod
    def of(
        cls, data: Observations, patches: list[np.ndarray], smoother: Smoother, seed: int
    ) -> Region:
        """Return it with each row's fold, and its bin on the smoother's grid."""
        groups = patches
        if data.space.is_solid:  # a patch may hold a whole day, so places are held out
            places = place_numbers(data.points[:, :-1])
            first = np.unique(places, return_index=True)[1]
            size = len(first) // constants.HELD_OUT_PLACES + 1
            groups = compact_groups(data.points[first, :-1], size)
        folds = folds_of(groups, seed)[places if data.space.is_solid else slice(None)]
        if smoother.is_large:
            patches = [p[half] for p in patches for half in halves(data.points[p]) if len(half)]
        bins = smoother.grid.bins(data.points, folds)
        if smoother.profile is not None:
            bins += smoother.grid.size * smoother.profile.bins(data.points[:, -1:], folds)
        return cls(data, patches, folds, bins)

    def held_out_sites(self, patch: Patch, versions: list[CovarianceModel]) -> Sites:
        """Return a patch's sites, each under the version of the fields that has not seen it.

        Fields that had seen a value would explain it too well, and leave the variances too small.
        """
        data = self.data.take(patch.rows)
        folds = self.folds[patch.rows]
        if not np.ptp(folds[patch.given :]):  # one version is smooth across the patch
            return versions[folds[-1]].sites_of(data)
        sites = versions[-1].sites_of(data)
        # A thinned patch has little weight in the fields, but a station has all of it at its place.
        if len(self.data) > CLASSICAL_POINTS and not data.space.is_solid:
            return sites
        for fold in np.unique(folds):
            rows = np.flatnonzero(folds == fold)
            own = versions[fold].sites_of(data.take(rows))
            sites.shape[rows] = own.shape
            for name, sd in own.local_sd.items():
                sites.local_sd[name][rows] = sd
        return sites

    def pooled(self, model: CovarianceModel, smoother: Smoother, run: Run) -> Pooled:
        """Return the statistics of its points under a model, summed in their bins."""
        executor = executor_for(run)
        size = int(np.clip(len(self.patches) // (4 * executor.workers), *_PATCHES_PER_TASK))
        batches = [self.patches[at : at + size] for at in range(0, len(self.patches), size)]
        tasks = ((self.data.take(np.concatenate(each)), list(map(len, each))) for each in batches)
        work = partial(_of_patches, model, "anisotropy" in smoother.names)
        found = with_progress(executor.map(work, tasks), len(batches), run)
        columns = np.hstack(list(found))
        bins, which = np.unique(self.bins[np.concatenate(self.patches)], return_inverse=True)
        return bins, np.column_stack([np.bincount(which, column) for column in columns])


def settled(model: CovarianceModel, points: np.ndarray, reach: float) -> CovarianceModel:
    """Return the same covariance at the points, with fields that fade to 0 far from them.

    They do so between `reach` and twice that. The variances take the mean of their fields, so that
    they describe the layer as a whole.
    """
    probes = points[:: len(points) // _PROBES + 1]
    fields = {
        name: field for name, field in vars(model.local[0]).items() if isinstance(field, LocalField)
    }
    means = {}
    for name, field in fields.items():
        if name != "anisotropy":
            profile = field.profile and _centred(field.profile, probes[:, -1:])
            fields[name] = _centred(replace(field, profile=profile), probes)
            means[name] = float(np.exp(field.at(probes[:1]) - fields[name].at(probes[:1])).item())
    factors = [means.get(each.loading.local, 1.0) for each in model.components]
    faded: dict[str, Any] = {name: _faded(field, points, reach) for name, field in fields.items()}
    local = replace(model.local[0], **faded)
    return replace(model.with_variances(model.variances * factors), local=(local,))


def _centred(field: LocalField, points: np.ndarray) -> LocalField:
    """Return the logarithm of a factor whose mean at the points is 1."""
    mean = np.mean(np.exp(field.at(points)))
    return replace(field, coefficients=field.coefficients - np.log(mean))


def _faded(field: LocalField, points: np.ndarray, reach: float) -> LocalField:
    start = float(np.clip(reach / field.spacing, _UNTOUCHED, _WIDEST_FADING))
    margin = int(np.ceil(2 * start))
    padding = [(0, 0)] + [(margin, margin)] * len(field.origin)
    coefficients = np.pad(field.coefficients, padding, mode="edge")
    # The grid leaves out a few stray points, which count at its edge.
    nodes = np.rint(field.nodes_at(points)).astype(int)
    nodes = np.clip(nodes, 0, np.array(field.coefficients.shape[1:]) - 1) + margin
    is_empty = np.ones(coefficients.shape[1:], dtype=bool)
    is_empty[tuple(nodes.T)] = False
    kept = np.clip(2 - ndimage.distance_transform_edt(is_empty) / start, 0, 1)
    coefficients *= kept**2 * (3 - 2 * kept)
    origin = field.origin - margin * field.spacing
    profile = field.profile and _faded(field.profile, points[:, -1:], 0.0)
    return replace(field, origin=origin, coefficients=coefficients, profile=profile)


def _with_local_loadings(model: CovarianceModel, reach: float) -> CovarianceModel:
    """Let the local variance scale the short scales, at which calm and rough places differ most."""

    def is_short(each: Component) -> bool:
        return each.metric.sees_all_axes and getattr(each.correlation, "reach", np.inf) < reach

    return model.with_components(
        each.with_loading(local="variance") if is_short(each) else each for each in model.components
    )


def _of_patches(
    model: CovarianceModel, with_anisotropy: bool, task: tuple[Observations, list[int]]
) -> np.ndarray:
    """Return the rows of `_of_patch`, for data that are consecutive patches of some sizes."""
    data, sizes = task
    # The local anisotropy is scored where there is none, so that each round starts it afresh.
    model = replace(model, local=(replace(model.local[0], anisotropy=None),))
    near = SparsePart(model.keeping(lambda each: each.loading.local == "variance"))
    far = SparsePart(model.keeping(lambda each: each.loading.local != "variance"))
    terms = [
        (v.correlation, v.variance) for v in model.of(Term) if v.correlation.takes_local_anisotropy
    ]
    anisotropic = LocallyAnisotropic(tuple(terms)) if with_anisotropy else None
    sites = model.sites_of(data)
    nugget = model.nugget_at(sites) / data.repeats
    noise = SparsePart(model).noise(sites, data)
    ones = np.ones(len(data))
    amplitude = sites.local_sd.get("variance", ones)
    east, north = model.space.frame(data.points)
    statistics = np.zeros((_COLUMNS, len(data)))
    for end, size in zip(np.cumsum(sizes).tolist(), sizes):
        rows = slice(end - size, end)
        own = sites.take(rows)
        points = own.points
        squared = model.space.squared_distances(points, points)
        signal = near.surface(own, squared)
        matrix = far.surface(own, squared)
        matrix += signal
        matrix.flat[:: size + 1] += noise[rows]
        found = DenseKriging.of(matrix, data.design[rows], data.values[rows])
        changes = []
        if anisotropic is not None:
            slope = anisotropic.slope(squared)
            if amplitude is not ones:
                slope *= np.outer(amplitude[rows], amplitude[rows])
            changes = [
                slope * rate for rate in stretch_rates(points, east[end - 1], north[end - 1])
            ]
        _of_patch(
            statistics[:, rows], found.precision, data.values[rows], signal, nugget[rows], changes
        )
    statistics[0] *= amplitude**2
    statistics[2] *= sites.local_sd.get("nugget", ones) ** 2
    return statistics


def _of_patch(
    out: np.ndarray,
    precision: np.ndarray,
    values: np.ndarray,
    signal: np.ndarray,
    noise: np.ndarray,
    changes: list[np.ndarray],
) -> None:
    """Put seven statistics of each point into the rows of `out`.

    They are the sum of squares and the degrees of freedom of the local signal, the same of the
    noise, and the scores of the anisotropy's two `changes`, with the information on either.
    """
    weights = product(precision, values)
    out[0] = weights * product(signal, weights)
    out[1] = np.einsum("ij,ij->i", precision, signal)
    out[2] = weights**2 * noise
    out[3] = precision.diagonal() * noise
    for score, change in zip(out[4:], changes):
        weighted = product(precision, change)
        score[:] = (weights * product(change, weights) - weighted.diagonal()) / 2
        out[6] += np.einsum("ij,ji->i", weighted, weighted) / 4
