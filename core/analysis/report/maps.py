"""The report's maps, as inline SVG with axes, a scale bar and a legend."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from html import escape

import numpy as np

from ...data.sample import Targets
from ...geometry.crs import Reprojection
from ...geometry.grid import Grid, round_size
from ...geometry.third_axis import place_numbers
from ...kriging.fitted_model import FittedModel
from ...kriging.predictor import Predictor
from ...messages import tr
from ...runtime.lazy import lazy
from ...runtime.run import Run
from .. import ramps
from ..numbers import length_text
from ..ramps import break_text
from ..range_guard import RangeGuard
from ..validation import Validation
from .charts import HALF_PAGE, Axis, crosses, label, svg
from .document import coloured, figure, in_pairs, png_address

_LEFT, _RIGHT, _TOP = 66, 18, 8  # margins
_TALLEST = 400
_TALLEST_IF_WIDE = 300
_WIDE = 1.9  # width over height, beyond which a map takes the whole width of the page
_LEGEND = 380  # its width

_MOST_SAMPLES = 1500
_MOST_RESIDUALS = 4000
_MOST_CROSSES = 200
_FUNCTIONS_AT_ONCE = 16


class MapFrame:
    """North is up, and a step on the ground is as long across as down at the map's middle."""

    def __init__(self, grid: Grid) -> None:
        self._grid = grid
        (west, south, east, north) = grid.bounds
        self._across = Axis("", west, east)
        self._up = Axis("", south, north)
        self._ground = (east - west) * float(grid.crs.ground_widths(np.array((south + north) / 2)))
        shape = self._ground / (north - south)
        self.is_wide = shape > _WIDE
        self._page = 2 * HALF_PAGE + 30 if self.is_wide else HALF_PAGE
        room = self._page - _LEFT - _RIGHT
        self._height = min(room / shape, _TALLEST_IF_WIDE if self.is_wide else _TALLEST)
        self._width = self._height * shape
        self._left = _LEFT + (room - self._width) / 2

    def picture(self, pixels: np.ndarray) -> str:
        """Return an SVG image of the pixels that fills the frame."""
        return _image(pixels, self._left, _TOP, self._width, self._height)

    def samples(self, places: np.ndarray) -> str:
        """Return SVG dots that show on any colour. The more there are, the smaller."""
        radius = float(np.interp(len(places), [200, 1500], [2.0, 0.9]))
        dots = "".join(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius:.1f}"/>'
                       for x, y in self._on_page(places)[1])  # fmt: skip
        return f'<g fill="#fff" stroke="#111" stroke-width="{radius / 3:.2f}">{dots}</g>'

    def dots(self, places: np.ndarray, colours: np.ndarray) -> str:
        """Return SVG dots, each in its own colour, with the last on top."""
        radius = float(np.interp(len(places), [200, 3000], [4.0, 2.0]))
        inside, spots = self._on_page(places)
        dots = "".join(
            f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius:.1f}" fill="#{bytes(rgb).hex()}"/>'
            for (x, y), rgb in zip(spots, colours[inside, :3].tolist())
        )
        return f'<g stroke="#555" stroke-width="{radius / 12:.2f}">{dots}</g>'

    def outliers(self, places: np.ndarray) -> str:
        """Return SVG crosses at the places that lie in the frame."""
        return crosses(*self._on_page(places)[1].T)

    def svg(self, marks: Sequence[str], ramp: str = "", breaks: Sequence[float] = ()) -> str:
        """Return the finished map as SVG, with a legend if there is a ramp."""
        bottom = _TOP + self._height
        parts = [*marks, *self._axes(), self._scale_bar(bottom + 34)]
        if ramp:
            parts += self._legend(ramp, breaks, bottom + 50)
        return svg(parts, int(bottom) + (88 if ramp else 46), self._page)

    def _on_page(self, places: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return flags for the places that lie in the frame, and their positions on the page."""
        shares = self._grid.places(places) / [self._grid.width, self._grid.height]
        inside = (abs(shares - 0.5) <= 0.5).all(axis=1)
        return inside, shares[inside] * [self._width, self._height] + [self._left, _TOP]

    def _axes(self) -> list[str]:
        left = self._left
        bottom = _TOP + self._height
        unit = "°" * self._grid.crs.geographic
        strokes = f"M{left:.1f} {_TOP}h{self._width:.1f}V{bottom:.1f}H{left:.1f}z"
        texts = []
        for value in self._across.ticks(max(self._width / 75, 1)):
            x = left + self._width * float(self._across.share(value))
            strokes += f"M{x:.1f} {bottom:.1f}v4"
            texts.append(label(x, bottom + 16, f"{value:.10g}{unit}", "middle"))
        for value in self._up.ticks(max(self._height / 45, 1)):
            y = bottom - self._height * float(self._up.share(value))
            strokes += f"M{left:.1f} {y:.1f}h-4"
            texts.append(label(left - 6, y + 4, f"{value:.10g}{unit}", "end"))
        frame = f'<path d="{strokes}" fill="none" stroke="#777"/>'
        return [frame, '<g class="axes" font-size="11" fill="#555">', *texts, "</g>"]

    def _scale_bar(self, y: float) -> str:
        crs = self._grid.crs
        per_pixel = self._ground / crs.in_coordinate_units(1) / self._width
        length = round_size(110 * per_pixel, up=False)
        text = length_text(length, crs.unit or tr("units"))
        if crs.geographic and self._up.high - self._up.low > 10:
            middle = round((self._up.low + self._up.high) / 2)
            text = tr("{length} at latitude {latitude}°", length=text, latitude=middle)
        left = (self._page + _LEFT - _RIGHT - _LEGEND) / 2
        width = length / per_pixel
        bar = f'<path d="M{left} {y - 5:.1f}v5h{width:.1f}v-5" fill="none" stroke="#222"/>'
        return f'<g class="scale">{bar}{label(left + width + 6, y + 1, text, "start")}</g>'

    def _legend(self, ramp: str, breaks: Sequence[float], y: float) -> list[str]:
        left = (self._page + _LEFT - _RIGHT - _LEGEND) / 2 - 10
        bar = coloured(np.linspace(0, 1, 128)[None], ramp, [0, 1])
        texts = list(map(break_text, breaks))
        every = int(7 * (max(map(len, texts)) + 1) * (len(texts) - 1) / _LEGEND) + 1
        parts = [_image(bar, left, y, _LEGEND, 11)]
        for x, text in list(zip(left + np.linspace(0, _LEGEND, len(texts)), texts))[::every]:
            parts.append(f'<path d="M{x:.1f} {y + 11:.1f}v3" stroke="#555"/>')
            parts.append(label(x, y + 26, text, "middle"))
        return parts


def _image(pixels: np.ndarray, x: float, y: float, width: float, height: float) -> str:
    return (
        f'<image x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}" '
        f'preserveAspectRatio="none" href="{png_address(pixels)}"/>'
    )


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
        """Return the whole grid from a value for each wanted cell, with NaN elsewhere."""
        whole = np.full(len(self.wanted), np.nan)
        whole[self.wanted] = values
        return whole.reshape(self.grid.height, self.grid.width)

    def places(self, coordinates: np.ndarray) -> np.ndarray:
        """Return the points' coordinates in the grid's CRS."""
        if self.from_points_crs is None or not len(coordinates):
            return coordinates[:, :2]
        return self.from_points_crs(coordinates[:, :2])

    def arranged(self, *figures: str) -> str:
        """Return the maps side by side or, if they are wide, one below the other."""
        return "\n".join(figures) if self.frame.is_wide else in_pairs(*figures)


def cells_and_samples(model: FittedModel, ground: Ground) -> tuple[Targets, str, str]:
    """Return the cells to predict, the samples as SVG dots, and a caption on both."""
    cells = ground.cells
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
    return cells, ground.frame.samples(ground.places(places[shown])), caption


def kriged_maps(predictor: Predictor, ground: Ground, filter_noise: bool, run: Run) -> str:
    """Return maps of the prediction and its standard deviation, with the samples."""
    model = predictor.fitted
    cells, samples, caption = cells_and_samples(model, ground)
    result = predictor.predict(cells, run, filter_noise=filter_noise)
    guard = RangeGuard(model, min(ground.grid.cell_size))
    guard.look_at(
        result.prediction, lambda: ground.grid.centres(ground.grid.window(0))[ground.wanted]
    )
    guard.warn(run)
    meaning = tr("How far a new measurement is likely to lie from the prediction.")
    if filter_noise:
        meaning = tr("How far the surface, without noise, is likely to lie from the prediction.")
    return ground.arranged(
        figure(
            tr("Prediction"),
            surface(ground, result.prediction, ramps.PREDICTION, samples),
            caption,
        ),
        figure(tr("Standard deviation"), surface(ground, result.sd, ramps.SD, samples), meaning),
    )


def residual_map(model: FittedModel, validation: Validation, ground: Ground) -> str:
    """Return a map of the residuals. The largest are drawn last, so that they show."""
    residual = validation.residual
    frame = ground.frame
    places = model.sample.coordinates
    scored = np.flatnonzero(np.isfinite(residual) & ~model.is_outlier)
    if has_third := model.sample.crs.third is not None:
        numbers = place_numbers(places[scored, :2])
        residual = residual.copy()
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
    """Return a map of the selected basis functions, in a list that is empty if there are none.

    Tracing them on cells serves any CRS alike.
    """
    if (functions := model.covariance.functions) is None:
        return []
    space = model.covariance.space
    shape = ground.grid.height, ground.grid.width
    points = space.embed(np.nan_to_num(ground.cells.coordinates))
    outlines = np.zeros(shape, dtype=bool)
    cover = np.zeros(shape)
    for start in range(0, len(functions), _FUNCTIONS_AT_ONCE):
        run.check()
        rows = np.arange(start, min(start + _FUNCTIONS_AT_ONCE, len(functions)))
        for values in functions.take(rows).at(space, points):
            inside = ground.spread(values) > 0.5
            outlines[1:] |= np.diff(inside, axis=0)
            outlines[:, 1:] |= np.diff(inside, axis=1)
            cover += inside
    opacity = np.where(outlines, 255, 12 + 130 * cover / (cover.max() or 1))
    pixels = np.dstack([np.broadcast_to([31, 106, 165], (*shape, 3)), opacity])
    caption = tr("{count} functions, each outlined at half its height.", count=len(functions))
    drawing = ground.frame.svg([ground.frame.picture(pixels)])
    return [figure(tr("Selected basis functions"), drawing, caption)]


def surface(ground: Ground, values: np.ndarray, ramp: str, samples: str) -> str:
    """Return an SVG map of a value for each wanted cell."""
    breaks = ramps.breaks_for(np.sort(values[np.isfinite(values)]).tolist() or [0])
    picture = ground.frame.picture(coloured(ground.spread(values), ramp, breaks))
    return ground.frame.svg([picture, samples], ramp, breaks)


def class_map(
    ground: Ground, numbers: np.ndarray, names: Sequence[str], colours: Sequence[str], *marks: str
) -> str:
    """Return a map of a class's number for each wanted cell, with a legend below it."""
    pixels = coloured(ground.spread(numbers), " ".join(colours), range(len(colours)))
    keys = (
        f'<span class="key"><b style="background:{colour}"></b>{escape(name)}</span>'
        for name, colour in zip(names, colours)
    )
    return f"{ground.frame.svg([ground.frame.picture(pixels), *marks])}<p>{' '.join(keys)}</p>"


def _some(rows: np.ndarray, most: int) -> np.ndarray:
    """Return at most `most` of the rows, drawn at random.

    Every nth row of a grid or a track would draw a false pattern.
    """
    return rows if len(rows) <= most else np.random.default_rng(0).choice(rows, most, replace=False)


def _with_nearest_covariates(model: FittedModel, cells: Targets) -> Targets:
    points = model.covariance.space.embed(np.nan_to_num(cells.coordinates))
    nearest = model.covariance.space.neighbours(model.observations.points).nearest(points)[1]
    columns = {name: v[nearest] for name, v in model.standardised.locations.covariates.items()}
    return Targets(cells.coordinates, {**columns, **cells.covariates})
