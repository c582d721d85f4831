"""Where a model's results go: to rasters, to given points, or to polygons.

A destination checks its outputs when it is made, before the points are read. It plans its targets
before the fit. So a mistake in either shows before the long work.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any, Protocol

import numpy as np

from ...data.sample import Sample
from ...errors import InputError
from ...geometry.crs import Crs
from ...geometry.grid import Grid
from ...messages import option, tr
from ...options.combinations import check_grid
from ...options.request import Request
from ...runtime.run import Run
from ...solver.predictor import Predictor
from ..front_end import FrontEnd, TableWriter
from ..inputs.covariates import Covariates
from ..inputs.lengths import in_units_of
from ..inputs.wording import about
from .averages import polygon_means
from .drafts import announce, check_outputs
from .maps import raster_paths, write_maps
from .planning import Layout, plan_area
from .points import check_targets, target_columns

WRITING = 0.9  # where in a job's progress the writing of a table starts


@dataclass(frozen=True)
class Plan:
    """A destination that lacks only the model."""

    target_count: int
    write: Callable[[Predictor, Run], dict[str, np.ndarray]]  # gives a table's columns


class Destination(Protocol):
    """One of the three below."""

    paths: tuple[Path, ...]  # the files that will be written

    def plan(self, sample: Sample, covariates: Covariates, cells: Grid | None, run: Run) -> Plan:
        """Read the targets. `cells` is the grid of a raster that the points came from."""


def destination_for(request: Request, front: FrontEnd) -> Destination:
    """Refuses outputs that cannot or must not be written."""
    kinds: dict[str, Callable[[Request, FrontEnd], Destination]]
    kinds = {"rasters": ToRasters, "at": ToPoints, "over": ToPolygons}
    return kinds[request.place](request, front)


def write_table(
    table: TableWriter, features: Any, columns: dict[str, np.ndarray], run: Run
) -> None:
    """Write the features with their results, and say so."""
    table.write(features, columns, run)
    if table.path is not None:
        announce([table.path], run)


class ToRasters:
    """GeoTIFFs of the prediction, its SD and any extra results."""

    def __init__(self, request: Request, front: FrontEnd) -> None:
        self._request, self._front = request, front
        self.paths = tuple(raster_paths(request).values())
        if not self.paths:
            raise InputError(tr("Set {option} to the raster to write.", option=option("output")))
        check_outputs(self.paths, front.input_files(), overwrite=request.outputs.overwrite)
        for path in self.paths:
            if path.suffix.lower() in (".tif", ".tiff"):
                continue
            if not front.offers("at"):
                raise InputError(tr("Rasters are written as GeoTIFF: name {path} .tif.", path=path))
            raise InputError(
                tr("Rasters are written as GeoTIFF: name {path} .tif, or set {at} to predict "
                   "at points.", path=path, at=option("at"))
            )  # fmt: skip

    def plan(self, sample: Sample, covariates: Covariates, cells: Grid | None, run: Run) -> Plan:
        covariates.require_rasters(sample)
        layout = replace(self._layout(sample.crs, cells, run), covariates_at=covariates.at)
        area = plan_area(sample, layout, run)

        def write(predictor: Predictor, run: Run) -> dict[str, np.ndarray]:
            write_maps(predictor, area, self._request, self._front.open_raster, run)
            announce(self.paths, run)
            return {}

        return Plan(area.grid.width * area.grid.height, write)

    def _layout(self, crs: Crs, cells: Grid | None, run: Run) -> Layout:
        front = self._front
        grid = replace(in_units_of(crs, self._request.grid), extent=front.read_extent(crs))
        check_grid(grid)
        layout = Layout(grid.cell_size, grid.extent, max_distance=grid.max_distance)
        if grid.is_set("like"):
            with about("like", run):
                template = front.read_template()
            reproject = front.reprojection(template.crs, crs, option("like"), run)
            template = template if template.crs.wkt else replace(template, crs=crs)
            layout = replace(layout, template=template, to_points_crs=reproject)
        elif cells is not None and grid.cell_size is None and grid.extent is None:
            layout = replace(layout, template=replace(cells, crs=crs))
        if grid.is_set("mask"):
            grid_crs = layout.template.crs if layout.template else crs
            with about("mask", run) as reading:
                layout = replace(layout, mask=front.read_mask(grid_crs, reading))
        return layout


class _ToTable:
    """Results for the features of a layer: returned and, given an output, written."""

    def __init__(self, request: Request, front: FrontEnd) -> None:
        self._request, self._front, self._table = request, front, front.open_table()
        self.paths: tuple[Path, ...] = ()
        if self._table is not None and self._table.path is not None:
            self.paths = (self._table.path,)

    def _plan(
        self, count: int, features: Any, results: Callable[..., dict[str, np.ndarray]]
    ) -> Plan:
        def write(predictor: Predictor, run: Run) -> dict[str, np.ndarray]:
            columns = results(predictor, run=run.part(0, WRITING), extras=self._request.extras)
            if self._table is not None:
                write_table(self._table, features, columns, run.part(WRITING, 1))
            run.on_progress(1)  # too late to cancel
            return columns

        return Plan(count, write)


class ToPoints(_ToTable):
    """Predictions at points."""

    def plan(self, sample: Sample, covariates: Covariates, cells: Grid | None, run: Run) -> Plan:
        with about("at", run) as reading:
            layer = self._front.read_targets(sample.crs, covariates.fields_needed(sample), reading)
        reproject = self._front.reprojection(layer.crs, sample.crs, option("at"), run)
        coordinates = layer.coordinates if reproject is None else reproject(layer.coordinates)
        check_targets(coordinates, layer.rows, sample, run)
        targets = covariates.targets(coordinates, layer.columns)
        results = partial(target_columns, targets=targets, outputs=self._request.outputs)
        return self._plan(len(coordinates), layer.features, results)


class ToPolygons(_ToTable):
    """Means over polygons."""

    def plan(self, sample: Sample, covariates: Covariates, cells: Grid | None, run: Run) -> Plan:
        covariates.require_rasters(sample)
        with about("over", run) as reading:
            features, rings = self._front.read_polygons(sample.crs, reading)
        results = partial(polygon_means, polygons=rings, covariates_at=covariates.at)
        return self._plan(len(rings), features, results)
