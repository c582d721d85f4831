"""Where a model's results go: to rasters, to given points, or to polygons.

Each destination is checked before the points are read, prepared before the fit, and written from
a model, wherever that came from.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from ..errors import InputError
from ..messages import option, tr
from ..run import Run
from ..sample import Sample
from ..workflow.area import Area
from ..workflow.averages import polygon_means
from ..workflow.covariates import Covariates
from ..workflow.maps import MapRequest, write_maps
from ..workflow.outputs import check_outputs
from ..workflow.planning import GridRequest, plan_area
from ..workflow.results import Extras
from ..workflow.targets import check_targets, target_columns
from .crs import reprojection
from .geotiff import GeoTiffWriter
from .layer import Layer, Source
from .mask import read_mask
from .point_output import PointOutput
from .polygons import read_polygons
from .raster import read_grid
from .reading import covariate_fields, read_layer

if TYPE_CHECKING:
    from ..model import Model


@dataclass(frozen=True)
class Prepared:
    """A destination that lacks only the model."""

    target_count: int
    write: Callable[[Model, Run], dict[str, np.ndarray]]  # gives a table's columns


@dataclass(frozen=True)
class ToRasters:
    """Prediction and SD rasters."""

    maps: MapRequest
    grid: GridRequest
    like: Path | None = None
    mask: Source | None = None

    @property
    def paths(self) -> list[Path]:
        """The files that will be written."""
        return self.maps.paths

    def check(self, inputs: Sequence[Path], *, overwrite: bool) -> None:
        """Refuse paths that cannot or must not be written."""
        if not self.maps.paths:
            raise InputError(tr("Set {option} to the raster to write.", option=option("output")))
        own = [path for path in (self.like, self.mask and self.mask.path) if path]
        check_outputs(self.maps.paths, [*inputs, *own], overwrite=overwrite)
        for path in self.maps.paths:
            if path.suffix.lower() not in (".tif", ".tiff"):
                raise InputError(
                    tr("Rasters are written as GeoTIFF: name {path} .tif, or set {at} to predict "
                       "at points.", path=path, at=option("at"))
                )  # fmt: skip

    def prepare(
        self, sample: Sample, run: Run, points: Layer | None, covariates: Covariates
    ) -> Prepared:
        """Read the template and the mask, and lay out the grid."""
        covariates.require_rasters(sample)
        sampled = replace(self, grid=replace(self.grid, covariates_at=covariates.at))
        area = sampled.area(sample, run, points)

        def write(model: Model, run: Run) -> dict[str, np.ndarray]:
            write_maps(model, area, self.maps, GeoTiffWriter, run)
            run.info(tr("Wrote {paths}.", paths=", ".join(map(str, self.maps.paths))))
            return {}

        return Prepared(area.grid.width * area.grid.height, write)

    def area(self, sample: Sample, run: Run, points: Layer | None = None) -> Area:
        """The cells to predict. Points that came from a raster keep its grid by default."""
        request = self.grid
        if self.like is not None:
            template = read_grid(self.like)
            reproject = reprojection(template.crs, sample.crs, option("like"), run)
            if not template.crs.wkt:
                template = replace(template, crs=sample.crs)
            request = replace(request, template=template, to_points_crs=reproject)
        elif points and points.grid and request.cell_size is None and request.extent is None:
            request = replace(request, template=replace(points.grid, crs=sample.crs))
        if self.mask is not None:
            crs = request.template.crs if request.template else sample.crs
            request = replace(request, mask=read_mask(self.mask, crs, run))
        return plan_area(sample, request, run)


@dataclass(frozen=True)
class _ToTable:
    """Results for the features of a layer, returned and, given an output, written."""

    targets: Source
    output: PointOutput | None = None

    @property
    def paths(self) -> list[Path]:
        """The files that will be written."""
        return [] if self.output is None else [self.output.path]

    def check(self, inputs: Sequence[Path], *, overwrite: bool) -> None:
        """Refuse a path that cannot or must not be written."""
        if self.output is not None:
            own = [self.targets.path] if self.targets.path else []
            self.output.check([*inputs, *own], overwrite=overwrite)

    def _save(self, layer: Layer, columns: dict[str, np.ndarray], run: Run) -> None:
        if self.output is not None:
            self.output.write(layer, columns, run)
            run.info(tr("Wrote {paths}.", paths=self.output.path))


@dataclass(frozen=True)
class ToPoints(_ToTable):
    """Predictions at points."""

    filter_noise: bool = False
    exact: bool = False
    extras: Extras = field(default_factory=Extras)

    def prepare(
        self, sample: Sample, run: Run, points: Layer | None, covariates: Covariates
    ) -> Prepared:
        """Read the targets and bring them to the points' CRS."""
        likely = points.coordinate_columns if points else None
        layer = read_layer(replace(self.targets, likely_columns=likely), None, run)
        if not layer.crs.wkt:
            layer = replace(layer, crs=sample.crs)
        reproject = reprojection(layer.crs, sample.crs, option("at"), run)
        coordinates = layer.coordinates if reproject is None else reproject(layer.coordinates)
        check_targets(coordinates, layer.rows, sample, run)
        fields = covariate_fields(layer, covariates.fields_needed(sample))
        targets = covariates.targets(coordinates, fields)

        def write(model: Model, run: Run) -> dict[str, np.ndarray]:
            meaning = {"filter_noise": self.filter_noise, "exact": self.exact}
            columns = target_columns(model, targets, run, extras=self.extras, **meaning)
            self._save(layer, columns, run)
            return columns

        return Prepared(len(coordinates), write)


@dataclass(frozen=True)
class ToPolygons(_ToTable):
    """Means over polygons."""

    extras: Extras = field(default_factory=Extras)

    def prepare(
        self, sample: Sample, run: Run, points: Layer | None, covariates: Covariates
    ) -> Prepared:
        """Read the polygons and bring them to the points' CRS."""
        covariates.require_rasters(sample)
        layer, rings = read_polygons(self.targets, sample.crs, run)

        def write(model: Model, run: Run) -> dict[str, np.ndarray]:
            columns = polygon_means(
                model, rings, run, covariates_at=covariates.at, extras=self.extras
            )
            self._save(layer, columns, run)
            return columns

        return Prepared(len(rings), write)
