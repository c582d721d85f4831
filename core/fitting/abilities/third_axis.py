"""Time or depth: how far a step along it counts, and the further families of levels that it brings.

Beside the ladder through all three dimensions, those are what lasts at a place, what a whole day or
layer shares, and how the covariates' coefficients change along the axis.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import cast

import numpy as np

from ...covariance.components import Component, Loading
from ...covariance.levels import Level
from ...covariance.model import LEVELS, CovarianceModel
from ...data.covariates import DISTANCE_TO_SHORE
from ...geometry.boxes import diameter
from ...geometry.metric import Metric
from ...geometry.sampling import typical_spacing
from ...geometry.stacked import Stacked, ground_of
from ...geometry.third_axis import distinct_places
from .. import constants
from ..auto.data import FitData
from ..auto.search import Parameters, maximise

STATIONS = "stations"  # each place's own offset
LASTING = "lasting"
SHARED = "shared"
SLOPE = "slope"  # followed by the number of an attribute

_ROUNDS = 4
_MOST_ROWS = 5000
_SAME_PLACE = 1e-6  # of the layer's size
_START = 0.02  # variance


def with_third_axis(model: CovarianceModel, data: FitData) -> CovarianceModel:
    """Append the families, if there is a third axis."""
    if not model.space.rate or not (levels := model.family(LEVELS)):
        return model
    finest = levels[0].correlation
    third = data.points[:, -1]
    along_third = Metric(rate=model.space.rate, has_ground=False)
    found = _along_ground(finest, data)
    for level in _along_third(finest, third, data.taper_range, constants.SHARED_STEP):
        found.append(Component(SHARED, level, _START, along_third))
    for column in _sloping_columns(data):
        loading = Loading(covariate=column)
        for level in _along_third(finest, third, data.taper_range, constants.SLOPE_STEP):
            found.append(Component(f"{SLOPE} {column}", level, _START / 4, along_third, loading))
    return model.with_components([*model.components, *found])


def fit_rate(
    data: FitData, initial_model: Callable[[FitData], CovarianceModel], enough: float
) -> tuple[FitData, CovarianceModel]:
    """Return the data and their initial model at the likeliest rate, if there is a third axis.

    The ground's anisotropy is fitted with it. The taper and the patches depend on which points are
    near each other, and so on both. They are laid out again until the rate's logarithm changes by
    under `enough`.
    """
    model = initial_model(data)
    if not data.space.rate or not model.family(LEVELS) or not np.ptp(data.points[:, -1]):
        return data, model
    for _ in range(_ROUNDS):
        model = _fit_metric(model, data)
        if abs(np.log(model.space.rate / data.space.rate)) < enough:
            break
        data = replace(data, space=model.space)
        model = initial_model(data)
    return data, model


def _fit_metric(start: CovarianceModel, data: FitData) -> CovarianceModel:
    """Fit the rate and the stretch. The latter is kept only if it passes a Wald test."""
    space = cast(Stacked, start.space)
    size = space.stretch_parameters * (data.options.anisotropy is None)
    # At a higher rate the finest level would be shorter than a step, and only take more knots.
    highest = start.family(LEVELS)[0].correlation.reach / _shortest_range(data.points[:, -1])

    def apply(model: CovarianceModel, changes: np.ndarray) -> CovarianceModel:
        rate = float(space.rate * min(np.exp(changes[0]), highest))
        stretch = space.stretch + np.pad(changes[1:], (0, 3 - len(changes)))
        return replace(model, space=replace(space.stretched(stretch.tolist()), rate=rate))

    sds = np.array([constants.RATE_SD] + [constants.STRETCH_SD] * size)
    pilot = data.likelihood(start, constants.PILOT_EFFORT)
    start = maximise(start, pilot, data.known).model
    pilot.even_out(start)
    count = len(pilot.counted)
    found = maximise(
        start, pilot, data.known, Parameters(apply, 0 * sds, np.diag(sds**2)),
        tolerance=0.1 + 1e-4 * count, relative=constants.METRIC_TOLERANCE,
    )  # fmt: skip
    stretch = found.others[1:]
    wald = stretch @ np.linalg.solve(found.covariance_of_others[1:, 1:], stretch)
    return found.model if wald > size * np.log(count) else apply(found.model, found.others[:1])


def _sloping_columns(data: FitData) -> list[int]:
    """Return the attributes whose slopes may change: the few that go most with the values.

    One that all but repeats another, as a rank may its number, is left out.
    """
    columns = [n for n, name in data.trend.numeric_columns.items() if name != DISTANCE_TO_SHORE]
    if not columns:
        return []
    rows = slice(None, None, len(data.sample) // _MOST_ROWS + 1)
    some = data.sample.observations(data.space, data.trend, rows)
    table = np.column_stack([some.attributes[:, columns], some.values])
    table -= table.mean(axis=0)
    table /= np.linalg.norm(table, axis=0) + 1e-300
    likeness = abs(table.T @ table)
    chosen: list[int] = []
    for each in np.argsort(-likeness[-1, :-1], kind="stable").tolist():
        if not (likeness[each, chosen] > constants.LIKE_SLOPES).any():
            chosen.append(each)
    return [columns[each] for each in sorted(chosen[: constants.MOST_SLOPES])]


def _along_ground(finest: Level, data: FitData) -> list[Component]:
    ground = data.points[:, :-1]
    if not (size := diameter(ground)):
        return []
    places = ground[distinct_places(ground)]
    on_ground = Metric(rate=0.0)
    found = []
    if len(ground) >= constants.READINGS_PER_STATION * len(places):
        offsets = replace(finest, spacing=_SAME_PLACE * size, at_data=True)
        found.append(Component(STATIONS, offsets, _START, on_ground))
        radius = typical_spacing(ground_of(data.space), places)
        radius *= float(np.interp(len(places), *constants.LASTING_RADIUS))
        finest = replace(finest, spacing=max(radius, 1e-3 * size) / finest.bump_radius)
    return found + [Component(LASTING, each, _START, on_ground) for each in _up_to(size, finest, 2)]


def _along_third(finest: Level, third: np.ndarray, taper_range: float, step: float) -> list[Level]:
    if not (size := float(np.ptp(third))):
        return []
    shortest = _shortest_range(third)
    if len(third) < constants.READINGS_PER_LAYER * len(np.unique(third)):
        shortest = max(shortest, taper_range)
    return _up_to(size, finest.scaled(shortest / finest.reach), step)


def _up_to(size: float, finest: Level, step: float) -> list[Level]:
    """Return levels that grow by a factor, up to a range beyond the size."""
    count = max(int(np.ceil(np.log(1.5 * size / finest.reach) / np.log(step))), 0) + 1
    return [finest.scaled(step**number) for number in range(count)]


def _shortest_range(third: np.ndarray) -> float:
    """Return the range at which successive layers are nearly unrelated: twice a short step."""
    return 2 * float(np.quantile(np.diff(np.unique(third)), 0.25))
