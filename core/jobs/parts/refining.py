"""Step 4: the model of the overview is brought to every point, one region at a time."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from ...analysis.distance_matching import at_map_distances, mean_gap
from ...analysis.facts import counts_of_values
from ...analysis.quality import Quality, held_points, quality_at, quick_effort
from ...covariance.prior import Prior
from ...data.sample import Sample
from ...fitting.auto.local import neighbourhood_radius
from ...fitting.auto.pooled import Pooled, pooled, with_pooled_fields
from ...fitting.auto.smoothing import FieldGrid
from ...fitting.values.elsewhere import Rules
from ...geometry.space import Space
from ...messages import listing, option, tr
from ...options.combinations import gives_variogram
from ...runtime.executor import Executor, with_progress
from ...runtime.run import Run
from ...solver.fitted_model import FittedModel
from .exchange import Exchange
from .store import Store, sample_of, table_of
from .views import Home, Views, save_observations

_CHECKED_REGIONS = 8
_NAMED_OUTLIERS = 10_000


@dataclass(frozen=True, eq=False)
class Refined:
    """What the map is made from, and the facts that differ from the overview's."""

    rules: Rules
    views: Views
    facts: dict[str, Any]


def refine(
    model: FittedModel, count: int, regions: Exchange, store: Store, on: Executor, run: Run
) -> Refined:
    """Find the outliers and the local parameters among all `count` points, and check the result."""
    rules, like = Rules.of(model, count), model.sample.take(np.arange(0))
    views = Views.over(regions, rules, store)
    totals, homes = Counter[str](), {}
    named: list[int] = []
    treated = on.map(partial(_treat, rules, like, views), regions.boxes.items())
    for (home, counts, rows), region in zip(
        with_progress(treated, len(regions.boxes), run.part(0, 0.4)), regions.boxes
    ):
        homes[region], named = home, sorted([*named, *rows])[:_NAMED_OUTLIERS]
        totals.update(counts)
    views = replace(views, homes=homes)
    if outliers := totals.pop("outliers", 0):
        run.warn(
            tr("{count:,} values are contradicted by their neighbours, or are codes for no data "
               "(rows {rows}). They are smoothed away: the map shows no trace of them. If they are "
               "real, set {option} to keep.",
               count=outliers, rows=listing(named), option=option("outliers"))
        )  # fmt: skip
    if not gives_variogram(rules.options) and rules.units.scale:
        rules = replace(rules, prior=_local_prior(rules, regions, views, on, run.part(0.4, 0.95)))
    quality = _quality(model, rules, like, views, on, run.part(0.95, 1))
    facts = {**totals, "points": count, "fitted_locations": totals["locations"]}
    return Refined(rules, views, {**facts, "outlier_rows": named, "quality": quality})


def _treat(
    rules: Rules, like: Sample, views: Views, task: tuple[int, Any]
) -> tuple[Home, dict[str, int], list[int]]:
    region, box = task
    own = rules.applied_to(sample_of(views.store.load("region", region), like), Run(1))
    rows = own.sample.row_names(np.flatnonzero(own.is_outlier))
    counts = {**counts_of_values(own), "locations": len(own.standardised), "outliers": len(rows)}
    return save_observations(views, region, box, own), counts, rows[:_NAMED_OUTLIERS]


def _local_prior(rules: Rules, regions: Exchange, views: Views, on: Executor, run: Run) -> Prior:
    options, space = rules.options, rules.prior.space

    def gather(prior: Prior, grid: FieldGrid, run: Run) -> Iterator[Pooled]:
        found = on.map(partial(_pool, views, prior, grid, options.seed), views.homes)
        return with_progress(found, len(views.homes), run)

    radii = list(on.map(partial(_radius, views, space), views.homes))
    return with_pooled_fields(
        rules.prior,
        space.embed(regions.scatter.coordinates),
        rules.count,
        float(np.median(radii)),
        gather,
        fits_nugget=options.nugget is None,
        bend=options.anisotropy is None and space.is_straight,
        run=run,
    )


def _radius(views: Views, space: Space, region: int) -> float:
    return neighbourhood_radius(space, views.own(region, space).points)


def _pool(views: Views, prior: Prior, grid: FieldGrid, seed: int, region: int) -> Pooled:
    return pooled(views.own(region, prior.space), prior, grid, seed + region, Run(1))


def _quality(
    model: FittedModel, rules: Rules, like: Sample, views: Views, on: Executor, run: Run
) -> Quality | None:
    """From tests in a few regions. The overview's own gaps are not those of the map."""
    regions = list(views.homes)
    chosen = regions[:: -(-len(regions) // _CHECKED_REGIONS)]
    found = on.map(partial(_test, rules, like, views.store, 1 / len(chosen)), chosen)
    tables, kriged, distances = zip(*with_progress(found, len(chosen), run))
    held = sample_of(np.vstack(tables), like)
    return quality_at(model, held, np.hstack(kriged), float(np.mean(distances)))


def _test(
    rules: Rules, like: Sample, store: Store, share: float, region: int
) -> tuple[np.ndarray, np.ndarray, float]:
    own = rules.applied_to(sample_of(store.load("region", region), like), Run(1))
    tests = at_map_distances(own, rules.options.seed, Run(1), None, quick_effort(own, share))
    held, kriged = held_points(own, tests)
    return table_of(held), kriged, mean_gap(own, None)
