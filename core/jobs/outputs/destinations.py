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
from ...kriging.predictor import Predictor
from ...messages import option, tr
from ...options.combinations import check_results
from ...options.request import Request
from ...runtime.run import Run
from ..front_end import FrontEnd, TableWriter
from ..inputs.covariates import Covariates, TargetFields
from ..inputs.wording import about
from .area import Area
from .averages import polygon_means
from .drafts import announce, check_outputs
from .maps import check_band_count, raster_paths, write_maps
from .netcdf import check_grid_for, is_netcdf
from .planning import Source, layout_for, plan_area
from .results import check_targets, target_columns
from .slices import FLAT, Slices, given_slices, slices_for

WRITING = 0.9  # where in a job's progress the writing of a table starts


@dataclass(frozen=True)
class Plan:
    """A destination that lacks only the model."""

    target_count: int
    # Given the model and its facts. It returns a table's columns.
    write: Callable[[Predictor, dict[str, Any], Run], dict[str, np.ndarray]]
    places: np.ndarray | None = None  # all over the targets; None for the box around the points
    area: Area | None = None  # of rasters
    slices: Slices = FLAT


class Destination(Protocol):
    """One of the three below."""

    paths: tuple[Path, ...]  # the files that will be written

    def plan(self, sample: Sample, covariates: Covariates, source: Source, run: Run) -> Plan:
        """Return the plan, with its targets read."""


def destination_for(request: Request, front: FrontEnd) -> Destination:
    """Return where the results go. Refuse outputs that cannot or must not be written."""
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
    """Rasters of the prediction, its SD and any extra results."""

    def __init__(self, request: Request, front: FrontEnd) -> None:
        self._request = request
        self._front = front
        self.paths = tuple(raster_paths(request).values())
        if not self.paths:
            raise InputError(tr("Set {option} to the raster to write.", option=option("output")))
        check_outputs(self.paths, front.input_files(), overwrite=request.outputs.overwrite)
        for path in self.paths:
            if path.suffix.lower() in (".tif", ".tiff") or is_netcdf(path):
                continue
            advice = tr("Rasters are written as GeoTIFF or NetCDF: name {path} .tif or .nc.",
                        path=path)  # fmt: skip
            if front.offers("at"):
                advice += " " + tr("Or set {at} to predict at points.", at=option("at"))
            raise InputError(advice)

    def plan(self, sample: Sample, covariates: Covariates, source: Source, run: Run) -> Plan:
        check_results(self._request, bool(sample.classes))
        covariates.require_rasters(sample)
        slices = slices_for(self._request.third, sample, run)
        sample = sample.on_map()
        check_band_count(self._request, slices, len(sample.classes))
        covariates.check_bands(slices.values)
        layout = layout_for(self._request.grid, self._front, sample, source, run)
        area = plan_area(sample, replace(layout, covariates_at=covariates.at, slices=slices), run)
        check_grid_for(self.paths, area.grid)

        def write(predictor: Predictor, facts: dict[str, Any], run: Run) -> dict[str, np.ndarray]:
            write_maps(predictor, facts, area, self._request, self._front.open_raster, run)
            announce(self.paths, run)
            return {}

        places = None if layout.is_whole_box else area.places()
        return Plan(area.grid.width * area.grid.height * len(slices), write, places, area, slices)


class _ToTable:
    """Results for the features of a layer: returned and, given an output, written."""

    def __init__(self, request: Request, front: FrontEnd) -> None:
        self._request = request
        self._front = front
        self._table = front.open_table()
        self.paths: tuple[Path, ...] = ()
        if self._table is not None and self._table.path is not None:
            self.paths = (self._table.path,)

    def _plan(
        self, count: int, features: Any, results: Callable[..., dict], slices: Slices
    ) -> Plan:
        def write(predictor: Predictor, _: Any, run: Run) -> dict[str, np.ndarray]:
            extras = self._request.extras
            columns = results(predictor, run=run.part(0, WRITING), extras=extras, slices=slices)
            if self._table is not None:
                write_table(self._table, features, columns, run.part(WRITING, 1))
            run.on_progress(1)  # too late to cancel
            return columns

        return Plan(count * len(slices), write, slices=slices)


class ToPoints(_ToTable):
    """Predictions at points."""

    def plan(self, sample: Sample, covariates: Covariates, source: Source, run: Run) -> Plan:
        check_results(self._request, bool(sample.classes))
        given = given_slices(self._request.third, sample, run)
        covariates.check_bands(given.values if given else ())
        fields = TargetFields(sample, covariates, None if given else sample.crs.third)
        with about("at", run) as reading:
            layer = self._front.read_targets(sample.crs, fields, reading)
        reproject = self._front.reprojection(layer.crs, sample.crs, option("at"), run)
        coordinates = layer.coordinates if reproject is None else reproject(layer.coordinates)
        check_targets(coordinates, layer.rows, sample, run)
        targets = fields.targets(layer, coordinates, run)
        slices = given or FLAT
        outputs = self._request.outputs
        places = slices.through(targets.coordinates)
        results = partial(
            target_columns, targets=targets, outputs=outputs, covariates_at=covariates.at
        )
        plan = self._plan(len(coordinates), layer.features, results, slices)
        return replace(plan, places=places[sample.crs.is_place(places)])


class ToPolygons(_ToTable):
    """Means over polygons."""

    def plan(self, sample: Sample, covariates: Covariates, source: Source, run: Run) -> Plan:
        check_results(self._request, bool(sample.classes))
        covariates.require_rasters(sample)
        with about("over", run) as reading:
            features, rings = self._front.read_polygons(sample.crs, reading)
        slices = slices_for(self._request.third, sample, run)
        covariates.check_bands(slices.values)
        results = partial(polygon_means, polygons=rings, covariates_at=covariates.at)
        return self._plan(len(rings), features, results, slices)
