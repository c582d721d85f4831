"""The measurements and the targets that a job's parameters name."""

from __future__ import annotations

import numpy as np

from ...core.messages import option, tr
from ...core.run import Run
from ...core.sample import Sample, Targets
from ...core.workflow.covariates import Covariates
from ...core.workflow.points import RawPoints, clean_points
from ...core.workflow.targets import check_targets
from ...core.workflow.wording import find_field
from ..job import Job
from .covariates import read_rasters
from .crs import declared_crs, from_qgis, reprojection
from .features import PointTable, read_table


def read_sample(job: Job, run: Run) -> tuple[Sample, Covariates]:
    """The usable points of INPUT, and the covariates to predict with.

    Messages call rows by their feature id.
    """
    source, nodata = job.layer("Source", "INPUT"), job.numbers("NODATA")
    known = source.fields().names()
    name = find_field(job.read("String", "FIELD") or "", known)
    fields = [find_field(each, known, "covariate") for each in job.fields("COVARIATE")]
    errors = [find_field(each, known, "error_field") for each in job.fields("ERROR_FIELD")]
    crs = declared_crs(job, source.sourceCrs())
    table = read_table(source, [name, *fields, *errors], run)
    columns = {field: table.columns[field] for field in fields}
    error = table.columns[errors[0]] if errors else None
    raw = RawPoints(table.coordinates, table.columns[name], crs, name, table.ids, columns, error)
    rasters = read_rasters(job, crs, fields)
    classes = [word.strip() for word in (job.read("String", "CATEGORICAL") or "").split(";")]
    raw = Covariates(rasters, list(filter(None, classes))).added_to(raw)
    sample = clean_points(raw, run, nodata=nodata).sample
    if np.array_equal(raw.values, table.ids):  # the dialog starts on the first field, often fid
        run.warn(
            tr("'{name}' only numbers the features. Check {option}.",
               name=name, option=option("field"))
        )  # fmt: skip
    return sample, Covariates.of_sample(sample, rasters)


def read_targets(
    job: Job, sample: Sample, covariates: Covariates, run: Run
) -> tuple[PointTable, Targets]:
    """The features of TARGETS, and their locations in the points' CRS."""
    source = job.layer("Source", "TARGETS")
    fields = {
        name: find_field(name, source.fields().names(), "covariate")
        for name in covariates.fields_needed(sample)
    }
    table = read_table(source, list(fields.values()), run, keep=True)
    reproject = reprojection(job, from_qgis(source.sourceCrs()), sample.crs, option("at"))
    coordinates = table.coordinates if reproject is None else reproject(table.coordinates)
    check_targets(coordinates, table.ids, sample, run)
    columns = {name: table.columns[field] for name, field in fields.items()}
    return table, covariates.targets(coordinates, columns)
