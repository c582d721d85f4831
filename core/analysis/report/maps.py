"""The report's maps."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...data.sample import Targets
from ...geometry.crs import Reprojection
from ...geometry.grid import Grid
from ...geometry.third_axis import place_numbers
from ...messages import tr
from ...runtime.lazy import lazy
from ...runtime.run import Run
from ...solver.fitted_model import FittedModel
from ...solver.predictor import Predictor
from .. import ramps
from ..range_guard import RangeGuard
from ..validation import Validation
from .document import figure, in_pairs
from .images import coloured
from .map_frame import MapFrame

_MOST_SAMPLES, _MOST_RESIDUALS, _MOST_CROSSES = 1500, 4000, 200
_FUNCTIONS_AT_ONCE = 16


@dataclass(frozen=True, eq=False)
class Ground:
    """What the maps show: a north-up grid of one tile."""

    grid: Grid
    wanted: np.ndarray  # a flag for each cell
    cells: Targets  # the wanted ones, in the points' CRS
    from_points_crs: Reprojection | None = None
    slice_label: str = ""  # the cells' time or height, if they have one

    @lazy
    def frame(self) -> MapFrame:
        """To draw them in."""
        return MapFrame(self.grid)

    def spread(self, values: np.ndarray) -> np.ndarray:
        """The whole grid, from a value for each wanted cell."""
        whole = np.full(len(self.wanted), np.nan)
        whole[self.wanted] = values
        return whole.reshape(self.grid.height, self.grid.width)

    def places(self, coordinates: np.ndarray) -> np.ndarray:
        """Points, in the grid's CRS."""
        if self.from_points_crs is None or not len(coordinates):
            return coordinates[:, :2]
        return self.from_points_crs(coordinates[:, :2])

    def arranged(self, *figures: str) -> str:
        """Maps side by side or, if they are wide, one below the other."""
        return "\n".join(figures) if self.frame.is_wide else in_pairs(*figures)


def kriged_maps(predictor: Predictor, ground: Ground, filter_noise: bool, run: Run) -> str:
    """The prediction and its standard deviation, with the samples."""
    model, cells = predictor.fitted, ground.cells
    places = model.sample.on_map().coordinates
    count = len(places)
    shown = _some(np.arange(count), _MOST_SAMPLES)
    caption = tr("Dots are the samples.")
    if len(shown) < count:
        caption = tr("Dots are {shown:,} of the {count:,} samples.", shown=len(shown), count=count)
    if axis := model.sample.crs.third:
        caption += " " + tr("Both maps are for {field} = {value}.", field=axis.name,
                            value=ground.slice_label)  # fmt: skip
    if borrowed := [name for name in model.sample.covariates if name not in cells.covariates]:
        cells = _with_nearest_covariates(model, cells)
        caption += " " + tr(
            "No raster was given for {names}, so each cell takes the value of the nearest point.",
            names=", ".join(borrowed),
        )
    if ground.grid.crs.name:
        caption += " " + tr("The axes are in {crs}.", crs=ground.grid.crs.name)
    result = predictor.predict(cells, run, filter_noise=filter_noise)
    guard = RangeGuard(model.trusted_values, ground.grid)
    guard.look_at(0, ground.wanted, result.prediction)
    guard.warn(run)
    samples = ground.frame.samples(ground.places(places[shown]))
    meaning = tr("How far a new measurement is likely to lie from the prediction.")
    if filter_noise:
        meaning = tr("How far the surface, without noise, is likely to lie from the prediction.")
    return ground.arranged(
        figure(
            tr("Prediction"),
            _surface(ground, result.prediction, ramps.PREDICTION, samples),
            caption,
        ),
        figure(tr("Standard deviation"), _surface(ground, result.sd, ramps.SD, samples), meaning),
    )


def residual_map(model: FittedModel, validation: Validation, ground: Ground) -> str:
    """The largest are drawn last, so that they show."""
    residual, frame, places = validation.residual, ground.frame, model.sample.coordinates
    scored = np.flatnonzero(np.isfinite(residual) & ~model.is_outlier)
    if has_third := model.sample.crs.third is not None:
        numbers, residual = place_numbers(places[scored, :2]), residual.copy()
        means = np.bincount(numbers, residual[scored]) / np.bincount(numbers)
        scored = scored[np.unique(numbers, return_index=True)[1]]
        residual[scored] = means
    rows = _some(scored, _MOST_RESIDUALS)
    rows = rows[np.argsort(abs(residual[rows]))]
    breaks = ramps.breaks_for(np.sort(residual[rows]).tolist() or [0], centred=True)
    marks = [
        frame.dots(ground.places(places[rows]), coloured(residual[rows], ramps.DIVERGING, breaks))
    ]
    caption = tr(
        "Observed minus predicted at {count:,} points, by the scheme “{scheme}”. Patches of one "
        "colour would mean a pattern that the model misses.",
        count=len(rows), scheme=validation.scheme,
    )  # fmt: skip
    if has_third:
        caption += " " + tr("Each dot is the mean of all the readings at its place.")
    if len(outliers := _some(np.flatnonzero(model.is_outlier), _MOST_CROSSES)):
        marks.append(frame.outliers(ground.places(places[outliers])))
        caption += " " + tr("Crosses are outliers.")
    return figure(tr("Residuals"), frame.svg(marks, ramps.DIVERGING, breaks), caption)


def function_map(model: FittedModel, ground: Ground, run: Run) -> list[str]:
    """If the model has selected functions. Tracing them on cells serves any CRS alike."""
    prior, shape = model.prior, (ground.grid.height, ground.grid.width)
    if prior.functions is None:
        return []
    points = prior.space.embed(np.nan_to_num(ground.cells.coordinates))
    outlines, cover = np.zeros(shape, dtype=bool), np.zeros(shape)
    for start in range(0, len(prior.functions), _FUNCTIONS_AT_ONCE):
        run.check()
        rows = np.arange(start, min(start + _FUNCTIONS_AT_ONCE, len(prior.functions)))
        for values in prior.functions.take(rows).at(prior.space, points):
            inside = ground.spread(values) > 0.5
            outlines[1:] |= np.diff(inside, axis=0)
            outlines[:, 1:] |= np.diff(inside, axis=1)
            cover += inside
    opacity = np.where(outlines, 255, 12 + 130 * cover / (cover.max() or 1))
    pixels = np.dstack([np.broadcast_to([31, 106, 165], (*shape, 3)), opacity])
    caption = tr("{count} functions, each outlined at half its height.", count=len(prior.functions))
    drawing = ground.frame.svg([ground.frame.picture(pixels)])
    return [figure(tr("Selected basis functions"), drawing, caption)]


def _surface(ground: Ground, values: np.ndarray, ramp: str, samples: str) -> str:
    breaks = ramps.breaks_for(np.sort(values[np.isfinite(values)]).tolist() or [0])
    picture = ground.frame.picture(coloured(ground.spread(values), ramp, breaks))
    return ground.frame.svg([picture, samples], ramp, breaks)


def _some(rows: np.ndarray, most: int) -> np.ndarray:
    """At random, since every nth row of a grid or a track would draw a false pattern."""
    return rows if len(rows) <= most else np.random.default_rng(0).choice(rows, most, replace=False)


def _with_nearest_covariates(model: FittedModel, cells: Targets) -> Targets:
    points = model.prior.space.embed(np.nan_to_num(cells.coordinates))
    nearest = model.prior.space.neighbours(model.observations.points).nearest(points)[1]
    columns = {name: v[nearest] for name, v in model.standardised.locations.covariates.items()}
    return Targets(cells.coordinates, {**columns, **cells.covariates})
