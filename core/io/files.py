"""The FrontEnd of the command and of Python: files and data frames in, files out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ..data.sample import Sample
from ..errors import InputError
from ..geometry.crs import Crs, Reprojection
from ..geometry.grid import Grid
from ..geometry.nodes import Rings
from ..jobs.front_end import (
    FieldChoice,
    FieldFinder,
    Mask,
    PointLayer,
    Product,
    Raster,
    RasterWriter,
    TableWriter,
)
from ..jobs.inputs.netcdf import template_grid
from ..jobs.inputs.rasters import RasterMask
from ..jobs.inputs.wording import NotPoints
from ..jobs.outputs.netcdf import NetCdfWriter, is_netcdf
from ..messages import option, tr
from ..options.request import Request, options_of
from ..options.table import RunOptions
from ..runtime.run import Run
from .crs import grid_mapping, parse_crs, reprojection
from .read.formats import folder_of, is_raster_source, open_raster, rasters_in, read_layer
from .read.layer import Layer, Source
from .read.locations import numbers_first, target_fields
from .read.polygons import read_mask, read_outlines, read_polygons
from .read.raster import as_raster
from .write.geotiff import GeoTiffWriter
from .write.table import TableFile


class Files:
    """Reads and writes what one request names."""

    def __init__(self, request: Request) -> None:
        inputs = request.inputs
        targets = request.targets
        self._request = replace(request, running=RunOptions())  # so that it can go to a worker
        table = inputs.decimal, inputs.encoding
        self._points = replace(
            Source(inputs.points, inputs.layer, inputs.x, inputs.y, inputs.crs, *table),
            chosen_by=tuple(name for name, _ in inputs.where),
            # Targets may well be some of the points.
            other_inputs=tuple(path for path in self._named_files() if path is not targets.at),
        )
        self._folder = folder_of(self._points)
        self._targets = Source(
            targets.at, targets.at_layer, targets.at_x, targets.at_y, targets.at_crs, *table, "at_"
        )

    def offers(self, name: str) -> bool:
        return any(entry.name == name for entry in options_of(self._request.job))

    def input_files(self) -> list[Path]:
        return self._named_files() + self._folder.files

    def _named_files(self) -> list[Path]:
        request = self._request
        named = [request.inputs.points, request.inputs.model, request.grid.like, request.grid.mask]
        named += [request.targets.at, request.targets.over]
        named += [request.barriers.within, request.barriers.barriers]
        named += [_layer_in(data)[0] for data, _ in request.secondary.secondary_layer]
        named += [path for _, path in request.covariates.covariate_raster]
        named += [v for each in request.covariates.covariate_stack for v in rasters_in(each, Run())]
        return [each for each in named if isinstance(each, Path)]

    def crs_of(self, definition: Any) -> Crs:
        return parse_crs(definition)

    def reprojection(self, source: Crs, target: Crs, what: str, run: Run) -> Reprojection | None:
        return reprojection(source, target, what, run)

    def read_points(self, choose: FieldChoice, run: Run) -> PointLayer:
        layer = read_layer(self._points, choose, run, self._folder)
        self._targets = replace(self._targets, likely_columns=layer.coordinate_columns)
        return replace(self._as_points(layer), grid=layer.grid, categorical=layer.categorical)

    def read_secondary(self, number: int, choose: FieldChoice, crs: Crs, run: Run) -> PointLayer:
        data, name = _layer_in(self._request.secondary.secondary_layer[number][0])
        source = replace(self._targets, data=data, layer=name, x=None, y=None, crs=None)
        layer = read_layer(
            replace(source, prefix="secondary_", has_layer_option=False), choose, run
        )
        return replace(self._as_points(layer), crs=layer.crs if layer.crs.wkt else crs)

    def read_outlines(self, name: str, run: Run) -> tuple[list[np.ndarray], Crs]:
        data, layer = (getattr(self._request.barriers, key) for key in (name, f"{name}_layer"))
        return read_outlines(Source(data, layer, prefix=f"{name}_"), name, run)

    def parts(self, run: Run) -> list[tuple[Path, Any]]:
        def reading(path: Path) -> Files:
            return Files(replace(self._request, inputs=replace(self._request.inputs, points=path)))

        self._folder.tell_of_others(run)
        return [(path, reading(path)) for path in map(Path.absolute, self._folder.files)]

    def open_covariates(self, known: Sequence[str]) -> dict[str, Raster]:
        named = self._request.covariates.covariate_raster
        return {name: as_raster(open_raster(Source(path)), str(path)) for name, path in named}

    def open_stacks(self, run: Run) -> list[tuple[str, Raster]]:
        return [
            (path.stem, as_raster(open_raster(Source(path)), str(path)))
            for each in self._request.covariates.covariate_stack
            for path in rasters_in(each, run)
        ]

    def spare_rasters(self) -> dict[str, Raster]:
        return {}

    def read_extent(self, crs: Crs) -> tuple[float, ...] | None:
        return self._request.grid.extent

    def read_template(self) -> Grid:
        band = next(iter(open_raster(Source(self._request.grid.like)).values()))
        return template_grid(band.for_points_in(Crs(), option("like"), Run()))

    def read_mask(self, crs: Crs, run: Run) -> Mask:
        source = Source(self._request.grid.mask, self._request.grid.mask_layer, prefix="mask_")
        if not is_raster_source(source):
            return read_mask(source, crs, run)
        band = next(iter(open_raster(source).values())).for_points_in(crs, option("mask"), run)
        to_crs = reprojection(band.grid.crs, crs, option("mask"), Run())
        return RasterMask(band, crs, to_crs, self._request.inputs.nodata, run)

    def read_targets(self, crs: Crs, find: FieldFinder, run: Run) -> PointLayer:
        try:
            layer = read_layer(self._targets, None, run)
        except NotPoints as error:
            if not error.are_polygons:
                raise
            raise InputError(
                tr("{at} takes points, and this layer holds polygons. For the mean of each, fit a "
                   "model and give them to predict as {over}.",
                   at=option("at"), over=option("over"))
            ) from error  # fmt: skip
        layer = layer if layer.crs.wkt else replace(layer, crs=crs)
        return replace(self._as_points(layer), columns=target_fields(layer, find), features=layer)

    def read_polygons(self, crs: Crs, run: Run) -> tuple[Layer, list[Rings]]:
        targets = self._request.targets
        return read_polygons(Source(targets.over, targets.over_layer, prefix="over_"), crs, run)

    def features_of(self, sample: Sample) -> Layer:
        return Layer(sample.coordinates[:, :2], {}, sample.crs, np.arange(len(sample.values)) + 1)

    def plain_rows(self, count: int) -> Layer:
        return Layer(np.empty((count, 0)), {}, Crs(), np.arange(count) + 1)

    def open_raster(self, path: Path, grid: Grid, product: Product) -> RasterWriter:
        if is_netcdf(path):
            return NetCdfWriter(path, grid, product, grid_mapping(grid.crs))
        return GeoTiffWriter(path, grid, product)

    def open_table(self) -> TableWriter | None:
        outputs = self._request.outputs
        if outputs.output is None:
            return None
        table = TableFile(outputs.output, outputs.output_layer, outputs.overwrite)
        table.check(self.input_files())
        return table

    def _as_points(self, layer: Layer) -> PointLayer:
        read = partial(numbers_first, decimal=layer.decimal, given=self._request.inputs.decimal)
        return PointLayer(
            layer.coordinates, layer.columns, layer.crs, layer.rows, read_numbers=read
        )


def _layer_in(data: Any) -> tuple[Any, str | None]:
    """Return the file and the layer's name in a path of the form FILE|layername=NAME."""
    if not isinstance(data, Path) or "|layername=" not in str(data):
        return data, None
    path, _, name = str(data).rpartition("|layername=")
    return Path(path), name
