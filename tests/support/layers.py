"""Small layers and helpers for the tests of files, grids and the command."""

import contextlib
import io
from types import SimpleNamespace

import geopandas
import numpy as np
import rasterio

from taperkrig.cli import main
from taperkrig.io.files import Files
from taperkrig.jobs.inputs.reading import read_sample
from taperkrig.options.request import Request
from taperkrig.runtime.run import Run

UTM = "EPSG:32631"
CORNER = np.array([500_000.0, 5_000_000.0])


def surface(coordinates):
    """A smooth truth over the square kilometre at CORNER, with no symmetry."""
    x, y = ((coordinates - CORNER) / 1000).T
    return 50 + 10 * np.sin(4 * x) + 6 * np.cos(3 * y) + 8 * x * y


def survey(count=80, seed=0):
    coordinates = (CORNER + 1000 * np.random.default_rng(seed).random((count, 2))).round(2)
    return coordinates, surface(coordinates).round(3)


def frame(coordinates, values, crs=UTM):
    geometry = geopandas.points_from_xy(*coordinates.T)
    return geopandas.GeoDataFrame({"zinc": values}, geometry=geometry, crs=crs)


def table_text(coordinates, values, header="x,y,zinc"):
    rows = (f"{x},{y},{value}" for (x, y), value in zip(coordinates, values))
    return "\n".join([header, *rows]) + "\n"


def listening():
    """A Run, and the lists that collect what it says."""
    said = SimpleNamespace(info=[], warnings=[])
    return Run(info=said.info.append, warn=said.warnings.append), said


def load(data, field="zinc", nodata=(), **reading):
    """Read and clean, without fitting."""
    run, said = listening()
    request = Request.parse("fit", {"points": data, "field": field, "nodata": nodata, **reading})
    points = read_sample(request, Files(request), run)
    return SimpleNamespace(
        coordinates=points.sample.coordinates,
        values=points.sample.values,
        sample=points.sample,
        crs=points.sample.crs,
        skipped=points.skipped,
        info="\n".join(said.info),
        warnings="\n".join(said.warnings),
    )


def command(*arguments):
    """Run `taperkrig krige` in this process. Returns its exit status and standard error."""
    with contextlib.redirect_stderr(io.StringIO()) as errors:
        try:
            status = main(["krige", *map(str, arguments)])
        except SystemExit as stop:
            status = stop.code
    return status, errors.getvalue()


def succeed(*arguments):
    status, said = command(*arguments)
    assert status == 0, said
    return said


def refusal(*arguments):
    status, said = command(*arguments)
    assert status == 2, said
    return said


def read_map(path):
    with rasterio.open(path) as raster:
        columns, rows = np.meshgrid(np.arange(raster.width) + 0.5, np.arange(raster.height) + 0.5)
        affine = np.reshape(raster.transform.to_gdal(), (2, 3))
        centres = affine[:, 0] + np.column_stack([columns.ravel(), rows.ravel()]) @ affine[:, 1:].T
        return SimpleNamespace(
            values=raster.read(1),
            centres=centres,
            tags=raster.tags(),
            bounds=raster.bounds,
            descriptions=raster.descriptions,
            **raster.profile,
        )


def write_raster(path, values, transform, crs=UTM, nodata=None):
    height, width = values.shape
    with rasterio.open(
        path, "w", "GTiff", width, height, 1, crs, transform, values.dtype, nodata
    ) as raster:
        raster.write(values, 1)
    return path


def map_error(path, to_utm=lambda centres: centres):
    """The root mean squared difference between a raster and `surface`, whose SD is about 6."""
    raster = read_map(path)
    return np.sqrt(np.nanmean((raster.values.ravel() - surface(to_utm(raster.centres))) ** 2))
