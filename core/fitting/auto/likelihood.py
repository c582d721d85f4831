"""The likelihood of any covariance model: the sum of those of some patches.

A patch's is the restricted likelihood of its new rows, given its first rows. With D the precision
Π of all its rows less that of the given ones, w = Dz and w₀ = Π₀z, a change ΔK has

    gradient = (w + 2w₀)'ΔK w / 2 - tr(D ΔK) / 2
    average information = w'ΔK₁ (Π + Π₀) ΔK₂ w / 2
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, reduce
from itertools import compress
from typing import NamedTuple, TypeVar

import numpy as np

from ...covariance.components import Component, Correlation, Loading, Pairs, Sites
from ...covariance.levels import Level, knots_around
from ...covariance.model import CovarianceModel
from ...data.observations import Observations
from ...geometry.space import Space
from ...runtime import packed
from ...runtime.lazy import lazy
from ...runtime.memory import spare_for_fitting
from ...runtime.products import gram, mirrored, product
from ...runtime.run import Run
from ...runtime.team import Dealt
from ...solver.dense_kriging import DenseKriging
from .patches import Patch

Result = TypeVar("Result")

STEP = 1e-3  # by which a parameter is nudged, to see how the components follow it


class Evaluation(NamedTuple):
    """A log-likelihood and its derivatives."""

    value: float
    gradient: np.ndarray
    information: np.ndarray


def summed(parts: Iterable[Evaluation]) -> Evaluation:
    """Return the evaluation of independent parts together."""
    values, gradients, informations = zip(*parts)
    return Evaluation(float(np.sum(values)), np.sum(gradients, 0), np.sum(informations, 0))


class _Part(NamedTuple):
    component: Component
    space: Space  # in which it measures distances
    key: object  # of its matrix


@dataclass(eq=False)
class Query:
    """A model to evaluate, and the parameters to differentiate by.

    Those are the log variances of the `free` components, and then one for each `nudged` model,
    which is the model with that parameter a `STEP` higher. Or else the others are parameters that
    set some families' own at these `rates`, as in `Parameters`.
    """

    model: CovarianceModel
    free: Sequence[int] = ()
    nudged: Sequence[CovarianceModel] = ()
    rates: Mapping[str, np.ndarray] | None = None

    def __post_init__(self) -> None:
        # The patches have looked the local fields up, and those are large to send.
        self.model = self.model.without_local_fields()
        self.nudged = [each.without_local_fields() for each in self.nudged]

    def __reduce__(self) -> tuple:
        return Query, (self.model, self.free, self.nudged, self.rates)  # keys are one process's

    @lazy
    def parts(self) -> list[_Part]:
        """One for each component."""
        return _parts_of(self.model)

    @lazy
    def groups(self) -> dict[Loading, list[int]]:
        """The numbers of the components that have each loading."""
        groups: dict[Loading, list[int]] = {}
        for number, each in enumerate(self.model.components):
            groups.setdefault(each.loading, []).append(number)
        return groups

    @lazy
    def changes(self) -> list[dict[int, _Part]]:
        """For each nudged model, the parts that differ, by their number."""
        return [
            {n: new for n, (old, new) in enumerate(zip(self.parts, _parts_of(each))) if old != new}
            for each in self.nudged
        ]


def _parts_of(model: CovarianceModel) -> list[_Part]:
    parts = []
    for each in model.components:
        space = each.metric.space_in(model.space)
        seen = space if each.correlation.uses_metric else None
        parts.append(_Part(each, space, _key(each.correlation, seen)))
    return parts


@lru_cache(maxsize=4096)
def _key(correlation: Correlation, space: Space | None) -> object:
    """Return an object that stands for the two, and is far quicker to look up."""
    return object()


class PatchLikelihood:
    """One patch. It keeps its components' matrices from one evaluation to the next."""

    def __init__(self, data: Observations, given: int, pairs: Pairs, keeps: bool) -> None:
        """The first `given` rows are only conditioned on. `keeps` is False if memory is short."""
        self.data = data
        self._given = given
        self._pairs = pairs
        self._keeps = keeps

    def relocate(self, sites: Sites) -> None:
        """Take the same rows with other local parameters."""
        self._pairs.sites = sites

    def revalue(self, values: np.ndarray, error_variance: np.ndarray) -> None:
        """Take other values at the same rows."""
        self.data = replace(self.data, values=values, error_variance=error_variance)

    def even_out(self, query: Query) -> None:
        """Scale the values until they vary as much as the model says."""
        whole, first = self.krigings(query)
        misfit = max(whole.white @ whole.white - first.white @ first.white, 0)
        count = whole.degrees_of_freedom - first.degrees_of_freedom
        self.revalue(
            np.sqrt((count + 1) / (misfit + 1)) * self.data.values, self.data.error_variance
        )

    def krigings(self, query: Query) -> tuple[DenseKriging, DenseKriging]:
        """Return the kriging of all the rows, and that of the given ones."""
        return self._krigings(query, self._matrices(query), self._loadings(query))

    def scaled_matrices(self, query: Query) -> np.ndarray:
        """Return a packed row for each component at a variance of 1, with its loading."""
        stack = np.array(self._matrices(query))
        for loading, (_, outer) in self._loadings(query).items():
            stack[query.groups[loading]] *= outer
        return stack

    def kriging_of(self, covariance: np.ndarray) -> DenseKriging:
        """Return the kriging under a packed covariance, to which it adds the known errors."""
        data = self.data
        covariance[packed.diagonal(len(data))] += data.error_variance
        return DenseKriging.of(packed.lower_triangle(covariance), data.design, data.values)

    def evaluate(self, query: Query) -> Evaluation:
        """Return the likelihood of the new rows, and its derivatives."""
        matrices = self._matrices(query)
        loadings = self._loadings(query)
        whole, first = self._krigings(query, matrices, loadings)
        given = slice(self._given)
        weights = whole.weights.copy()
        weights[given] -= first.weights
        slopes = _Slopes(weights, whole.precision_beyond(first), loadings)
        found = []
        for number in query.free:
            component = query.parts[number].component
            found.append(component.variance * slopes.of_matrix(matrices[number], component.loading))
        found += [self._of_nudge(query, each, matrices, slopes) / STEP for each in query.changes]
        if query.rates:
            found += list(self._by_own_parameters(query.model, query.rates, slopes))
        if not self._keeps:
            self._pairs.forget(everything=True)
        pulls, traces = np.split(np.reshape(found, (-1, len(weights) + 1)), [-1], axis=1)
        gradient = (pulls @ weights - traces[:, 0]) / 2 + pulls[:, given] @ first.weights
        information = (gram(whole.whiten(pulls)) + gram(first.whiten(pulls[:, given]))) / 2
        return Evaluation(whole.log_likelihood - first.log_likelihood, gradient, information)

    def _matrices(self, query: Query) -> list[np.ndarray]:
        pairs = self._pairs
        pairs.forget()
        shapes = pairs.sites.shape.tobytes()
        return [
            pairs.kept(
                (key, shapes) if shapes and each.correlation.takes_local_anisotropy else key,
                lambda each=each, space=space: each.correlation.matrix(pairs, space),  # type: ignore[misc]
            )
            for each, space, key in query.parts
        ]

    def _loadings(self, query: Query) -> dict[Loading, tuple[np.ndarray, np.ndarray]]:
        """Return the factors and their packed products, for each loading that is not just 1."""
        found = {loading: loading.at(self._pairs.sites) for loading in query.groups}
        return {key: (each, packed.outer(each)) for key, each in found.items() if each is not None}

    def _krigings(
        self, query: Query, matrices: list[np.ndarray], loadings: dict
    ) -> tuple[DenseKriging, DenseKriging]:
        total = np.zeros(len(matrices[0]))
        for loading, members in query.groups.items():
            own = np.zeros(len(total)) if loading in loadings else total
            for number in members:
                packed.add(own, matrices[number], query.parts[number].component.variance)
            if own is not total:
                own *= loadings[loading][1]
                total += own
        whole = self.kriging_of(total)
        return whole, whole.first(self._given)

    def _by_own_parameters(
        self, model: CovarianceModel, rates: Mapping[str, np.ndarray], slopes: _Slopes
    ) -> np.ndarray:
        members = (each for family in rates for each in model.family(family))
        parts = (product(rates[v.family].T, slopes.of_own(v, self._pairs)) for v in members)
        return reduce(np.add, parts)

    def _of_nudge(
        self, query: Query, changed: dict[int, _Part], matrices: list[np.ndarray], slopes: _Slopes
    ) -> np.ndarray:
        pairs = self._pairs
        total = np.zeros(len(self.data) + 1)
        moved: dict[tuple, list] = {}  # the components whose matrices change together
        for number, (other, nearby, new_key) in changed.items():
            own, space, key = query.parts[number]
            if other.correlation != own.correlation:
                change = other.correlation.matrix(pairs, nearby) - matrices[number]
                total += own.variance * slopes.of_matrix(change, own.loading)
            elif new_key is not key:
                group = own.correlation.change, space, nearby, own.loading
                moved.setdefault(group, []).append((own.correlation, own.variance))
            if other.loading != own.loading:
                factors = other.loading.at(pairs.sites)
                total += own.variance * slopes.of_loading(matrices[number], own.loading, factors)
        for (change_of, space, nearby, loading), parts in moved.items():
            total += slopes.of_matrix(change_of(tuple(parts), pairs, space, nearby), loading)
        return total


class _Slopes:
    """Gives, for a change ΔK, the vector ΔK w followed by the trace of D ΔK."""

    def __init__(self, weights: np.ndarray, precision: np.ndarray, loadings: dict) -> None:
        self._weights = weights
        self._precision = precision
        self._loadings = loadings
        self._for_traces = packed.for_traces(precision)
        self._loaded: dict[Loading, np.ndarray] = {}

    def of_matrix(self, matrix: np.ndarray, loading: Loading) -> np.ndarray:
        """Return them for a packed matrix times a loading's factors."""
        if loading not in self._loadings:
            pull = packed.times(matrix, self._weights)
            return np.append(pull, packed.dot(matrix, self._for_traces))
        factors, outer = self._loadings[loading]
        if loading not in self._loaded:
            self._loaded = {loading: self._for_traces * outer}  # a loading's members come together
        pull = factors * packed.times(matrix, factors * self._weights)
        return np.append(pull, packed.dot(matrix, self._loaded[loading]))

    def of_loading(
        self, matrix: np.ndarray, loading: Loading, new_factors: np.ndarray | None
    ) -> np.ndarray:
        """Return them for a small change in the factors that a packed matrix has."""
        factors = self._loadings[loading][0]
        change = new_factors - factors
        pull = change * packed.times(matrix, factors * self._weights)
        pull += factors * packed.times(matrix, change * self._weights)
        return np.append(pull, 2 * change @ packed.times(matrix * self._packed, factors))

    def of_own(self, component: Component, pairs: Pairs) -> np.ndarray:
        """Return a row of them for each of a component's own parameters."""
        factors = self._loadings.get(component.loading, (np.ones(len(self._weights)),))[0]
        precision = mirrored(self._precision) * np.outer(factors, factors)
        found = component.correlation.own_slopes(pairs, factors * self._weights, precision)
        return component.variance * found * np.append(factors, 1)

    @lazy
    def _packed(self) -> np.ndarray:
        return packed.pack(self._precision)


class Likelihood:
    """The patches of some data, which lie in the space of the model that it is made for.

    It evaluates any other model at those points, with the local fields that it was last given.
    """

    def __init__(
        self,
        model: CovarianceModel,
        data: Observations,
        patches: list[Patch],
        run: Run,
        layer: np.ndarray | None = None,
    ) -> None:
        """Given all the points of the `layer`, the levels lie on the knots that it will have."""
        self.data = data
        self.patches = patches
        self._parts = [data.take(each.rows) for each in patches]
        # The searches for metrics also keep the matrices' slopes, and those of the step before.
        sizes = np.cumsum([12.0 * len(model.components) * len(each) ** 2 for each in self._parts])
        keeps = (sizes < spare_for_fitting(len(data), run)).tolist()
        self.sites = [model.sites_of(each) for each in self._parts]
        given = [each.given for each in patches]
        levels = [] if layer is None else model.of(Level)
        knots = knots_around(
            levels, model.space, np.asarray(layer), [v.points for v in self._parts]
        )
        pairs = [
            Pairs(sites, data.space, each.repeats, own)
            for sites, each, own in zip(self.sites, self._parts, knots)
        ]
        self._dealt = Dealt(list(map(PatchLikelihood, self._parts, given, pairs, keeps)), run)
        self.is_counted = np.ones(len(patches), dtype=bool)  # by `evaluate`

    @property
    def counted(self) -> Observations:
        """The rows whose likelihood it is."""
        return self.data.take(np.unique(np.hstack([p.rows[p.given :] for p in self.patches])))

    @property
    def overview(self) -> Sites:
        """Some of those rows, from all over the layer."""
        return self.sites[-1].take(slice(self.patches[-1].given, None))

    def each(self, function: Callable[..., Result], query: Query, *columns: list) -> list[Result]:
        """Return `function(patch, query, *entries)` for each `PatchLikelihood`.

        The function may be sent to another process.
        """
        return self._dealt.map(function, [query] * len(self.patches), *columns)

    def evaluate(self, query: Query) -> Evaluation:
        """Return the sum over the patches."""
        return summed(compress(self.each(PatchLikelihood.evaluate, query), self.is_counted))

    def even_out(self, model: CovarianceModel) -> None:
        """Scale each patch's values to a model, so that rough ones weigh no more than calm."""
        if len(self.patches) > 1:
            self.each(PatchLikelihood.even_out, Query(model))

    def use_sites(self, sites: list[Sites]) -> None:
        """Take other local parameters for each patch."""
        self.sites = sites
        self._dealt.map(PatchLikelihood.relocate, self.sites)

    def use_values(self, data: Observations) -> None:
        """Take other values and errors at the same points."""
        self.data = data
        columns = data.values, data.error_variance
        rows = ([column[each.rows] for each in self.patches] for column in columns)
        self._dealt.map(PatchLikelihood.revalue, *rows)
