"""The model of an overview, brought to every point of a stored layer one region at a time."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, fields, replace
from functools import lru_cache, partial
from typing import Any, NamedTuple

import numpy as np

from ...analysis.distance_matching import mean_gap
from ...analysis.facts import counts_of_values
from ...analysis.quality import Quality, held_points, quality_at, tests_within_outline
from ...covariance.model import CovarianceModel
from ...data.observations import Observations
from ...data.sample import Sample, Targets
from ...fitting import constants
from ...fitting.auto.local_fields import Pooled, Region, Smoother, refit_local_fields
from ...fitting.values.notices import what_was_done
from ...fitting.values.steps import FittedParameters
from ...geometry.boxes import Box, Lineage, compact_groups, divided, homes
from ...geometry.neighbours import Neighbours
from ...geometry.sampling import neighbourhood_radius
from ...geometry.space import Space
from ...geometry.stacked import ground_of
from ...kriging.features import Features
from ...kriging.fitted_model import FittedModel
from ...kriging.predictor import Predictor, measured_at
from ...messages import listing, tr
from ...options.combinations import gives_variogram
from ...runtime.executor import Executor, with_progress
from ...runtime.run import Run
from ...solver.division import Beyond, Division, Scatter, margins_of
from ...solver.regions import Costs, Regions
from .store import Part, Store, Table, joined, regrouped, sample_of, table_of, taken
from .survey import Survey

_CHECKED_REGIONS = 8
_NAMED_OUTLIERS = 10_000
_INDEXED_REGIONS = 12  # about as many as a row of tiles comes back to
_CHORDS = 1.01  # an embedding may stretch the ground by so much


class _Home(NamedTuple):
    """What is known of a region without reading it."""

    bounds: Box  # of its points
    on_ground: Box  # the same, without any stretch or third axis
    farthest: float  # that any of them is seen from
    band: float  # as in `Margins`
    radius: float  # its `neighbourhood_radius`


@dataclass(frozen=True, eq=False)
class StoredRows:
    """Each region's observations, the one that is seen from farthest first.

    So another region reads only the start of that table.
    """

    store: Store
    space: Space
    homes: dict[int, _Home]

    def seen_by(self, lineage: Lineage) -> Callable[[], Observations]:
        """Return what reads the rows that a region is solved with."""
        box = lineage[-1]
        apart = {region: box.distance_to(home.bounds) for region, home in self.homes.items()}
        near = {region: gap for region, gap in apart.items() if gap <= self.homes[region].farthest}
        return partial(_read_seen, self.store, self.space, box, near)


class StoredPredictor(Predictor):
    """Its `fitted` model holds only an overview, and the regions are read from the store."""

    def __init__(
        self, fitted: FittedModel, rows: StoredRows, scatter: Sample, regions: Regions
    ) -> None:
        super().__init__(fitted, regions)
        self._rows = rows
        self._scatter = scatter
        self._indexed = lru_cache(_INDEXED_REGIONS)(self._index)

    def measured_at(self, points: np.ndarray, tolerance: float) -> np.ndarray:
        values = np.full(len(points), np.nan)
        for region, home in self._rows.homes.items():
            if len(rows := np.flatnonzero(home.bounds.distance(points) <= tolerance)):
                index, measured = self._indexed(region)
                own = measured_at(index, measured, points[rows], tolerance)
                values[rows] = np.fmax(values[rows], own)
        return values

    def nearness(self, distance: float) -> Callable[[np.ndarray], np.ndarray]:
        """Return `Crs.nearness` to all the points."""
        crs = self._scatter.crs
        ground = ground_of(self.fitted.standardised.space)
        is_near_scatter = crs.nearness(self._scatter.coordinates, distance)

        @lru_cache(_INDEXED_REGIONS)
        def test_of(region: int) -> Callable[[np.ndarray], np.ndarray]:
            return crs.nearness(self._rows.store.load(("region", region))["places"], distance)

        def is_near(coordinates: np.ndarray) -> np.ndarray:
            found = is_near_scatter(coordinates)
            rest = np.flatnonzero(~found & crs.is_place(coordinates))
            points = ground.embed(coordinates[rest, :2])
            for region, home in self._rows.homes.items():
                rows = rest[~found[rest] & (home.on_ground.distance(points) <= _CHORDS * distance)]
                if len(rows):
                    found[rows] = test_of(region)(coordinates[rows])
            return found

        return is_near

    def _index(self, region: int) -> tuple[Neighbours, np.ndarray]:
        table = self._rows.store.load(("region", region))
        return self._rows.space.neighbours(np.array(table["points"])), table["measured"]


def spread_over(
    layer: Survey, model: FittedModel, scatter: Sample, on: Executor, run: Run
) -> tuple[StoredPredictor, dict[str, Any]]:
    """Return the predictor of all the points, and the facts that differ from the overview's."""
    space = model.covariance.space
    points = space.embed(scatter.coordinates)
    costs = Costs.of(model.covariance, model.observations, run)
    lineages = divided(points, costs.parts(layer.count, run))
    home_of = partial(_homes, space, lineages)
    parts = regrouped(layer.parts, home_of, len(lineages), "by region", on, run.part(0, 0.1))
    known = FittedParameters.of(model, layer.count)
    design = model.trend.design(Targets(scatter.coordinates, scatter.covariates))
    whole = Scatter.of(space, points, design, layer.count)
    tasks = ((n, part, whole.around(lineages[n][-1])) for n, part in parts.items())
    ground = ground_of(model.standardised.space)
    treating = on.map(partial(_treat, known, layer.like, ground), tasks)
    found, counts, outliers, features = zip(
        *with_progress(treating, len(parts), run.part(0.1, 0.45))
    )
    rows = StoredRows(layer.parts[0].store, space, dict(zip(parts, found)))
    model = replace(model, features=Features.joined(features))
    facts = _facts(counts, outliers, layer.count, model.features is not None, run)
    if not gives_variogram(known.options) and known.units.scale:
        covariance = _with_local_fields(known, rows, points, on, run.part(0.45, 0.95))
        known = replace(known, covariance=covariance)
        model = replace(model, covariance=covariance)
    facts["quality"] = _quality(model, known, list(parts.values()), on, run.part(0.95, 1))
    band = float(np.median([home.band for home in found]))
    division = Division(lineages, rows, layer.count, whole.thinned, band)
    regions = Regions(model.covariance, division, costs)
    return StoredPredictor(model, rows, scatter, regions), facts


def _homes(space: Space, lineages: list[Lineage], table: Table) -> np.ndarray:
    return homes(lineages, space.embed(table["coordinates"]))


def _treat(
    known: FittedParameters, like: Sample, ground: Space, task: tuple[int, Part, Beyond]
) -> tuple[_Home, dict[str, int], list[int], Features | None]:
    """Store a region's observations. Return its home, counts, outliers' rows and features."""
    region, part, around = task
    model = known.applied_to(sample_of(part.load(), like), Run(1))
    data = model.observations
    places = model.standardised.locations.coordinates[:, :2]
    margins = margins_of(data, 1, around, seed=2 * region)
    table = {key: each for key, each in vars(data).items() if isinstance(each, np.ndarray)}
    table.update(seen_from=margins.seen_from, places=places, measured=model.measured)
    part.store.save(taken(table, np.argsort(-margins.seen_from, kind="stable")), ("region", region))
    home = _Home(
        data.space.bounds(data.points),
        Box.around(ground.embed(places)),
        float(margins.seen_from.max()),
        margins.band,
        neighbourhood_radius(data.space, data.points),
    )
    rows = model.sample.row_names(np.flatnonzero(model.is_outlier))
    counts = {**counts_of_values(model), "locations": len(data), "outliers": len(rows)}
    return home, counts, rows[:_NAMED_OUTLIERS], model.features


def _facts(
    counts: tuple[dict[str, int], ...],
    outliers: tuple[list[int], ...],
    points: int,
    has_features: bool,
    run: Run,
) -> dict[str, Any]:
    """Return the regions' counts together, and warn of their outliers."""
    totals = Counter[str]()
    for each in counts:
        totals.update(each)
    rows = sorted(row for each in outliers for row in each)[:_NAMED_OUTLIERS]
    if count := totals.pop("outliers"):
        run.warn(
            tr("{count:,} values are contradicted by their neighbours, or are codes for no data "
               "(rows {rows}).", count=count, rows=listing(rows))
            + " " + what_was_done(has_features)
        )  # fmt: skip
    return {
        **totals,
        "points": points,
        "fitted_locations": totals["locations"],
        "outlier_rows": rows,
        "supported_rows": [],
        "allows_for_outliers": has_features,
    }


def _observations(table: Table, space: Space) -> Observations:
    names = [each.name for each in fields(Observations) if each.name in table]
    return Observations(space, **{name: np.array(table[name]) for name in names})


def _read_seen(store: Store, space: Space, box: Box, near: dict[int, float]) -> Observations:
    """Return the rows that a box sees, given its distance to each region that has any."""
    parts = []
    for region, apart in near.items():
        table = store.load(("region", region))
        table = taken(table, slice(np.count_nonzero(table["seen_from"] >= apart)))
        parts.append(taken(table, box.distance(table["points"]) <= table["seen_from"]))
    return _observations(joined(parts), space)


def _with_local_fields(
    known: FittedParameters, rows: StoredRows, scatter: np.ndarray, on: Executor, run: Run
) -> CovarianceModel:
    """Return the covariance with local fields from all the points, in place of the overview's."""
    radius = float(np.median([home.radius for home in rows.homes.values()]))
    smoother = Smoother.over(scatter, known.count, radius, known.covariance, known.options)

    def pool(model: CovarianceModel, run: Run) -> Iterator[Pooled]:
        found = on.map(partial(_pool, rows.store, model, smoother, known.options.seed), rows.homes)
        return with_progress(found, len(rows.homes), run)

    return refit_local_fields(known.covariance, smoother, pool, run)


def _pool(
    store: Store, model: CovarianceModel, smoother: Smoother, seed: int, region: int
) -> Pooled:
    data = _observations(store.load(("region", region)), model.space)
    patches = compact_groups(data.points, constants.PATCH_POINTS)
    return Region.of(data, patches, smoother, seed + region).pooled(model, smoother, Run(1))


def _quality(
    model: FittedModel, known: FittedParameters, parts: list[Part], on: Executor, run: Run
) -> Quality | None:
    """Return it from tests in a few regions. The overview's own gaps are not those of the map."""
    chosen = parts[:: -(-len(parts) // _CHECKED_REGIONS)]
    like = model.sample.take(np.arange(0))
    found = on.map(partial(_test, known, like, 1 / len(chosen)), chosen)
    tables, kriged, distances = zip(*with_progress(found, len(chosen), run))
    held = sample_of(joined(tables), like)
    return quality_at(model, held, np.hstack(kriged), float(np.mean(distances)), known.count)


def _test(
    known: FittedParameters, like: Sample, share: float, part: Part
) -> tuple[Table, np.ndarray, float]:
    own = known.applied_to(sample_of(part.load(), like), Run(1))
    tests = tests_within_outline(own, Run(1), share)
    held, kriged = held_points(own, tests)
    return table_of(held), kriged, mean_gap(own, tests.cells)
