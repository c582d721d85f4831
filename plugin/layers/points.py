"""The measurements and the targets that a job's parameters name."""

from __future__ import annotations

import numpy as np

from ...core.messages import option, tr
from ...core.run import Run
from ...core.sample import Sample, Targets
from ...core.workflow.points import RawPoints, clean_points
from ...core.workflow.targets import check_targets
from ...core.workflow.wording import find_field
from ..job import Job
from .crs import declared_crs, from_qgis, reprojection
from .features import PointTable, read_table


def read_sample(job: Job, run: Run) -> Sample:
    """The usable points of INPUT. Messages call rows by their feature id."""
    source, nodata = job.layer("Source", "INPUT"), job.numbers("NODATA")
    name = find_field(job.read("String", "FIELD") or "", source.fields().names())
    crs = declared_crs(job, source.sourceCrs())
    table = read_table(source, [name], run)
    raw = RawPoints(table.coordinates, table.columns[name], crs, name, table.ids)
    sample = clean_points(raw, run, nodata=nodata).sample
    if np.array_equal(raw.values, table.ids):  # the dialog starts on the first field, often fid
        run.warn(
            tr("'{name}' only numbers the features. Check {option}.",
               name=name, option=option("field"))
        )  # fmt: skip
    return sample


def read_targets(job: Job, sample: Sample, run: Run) -> tuple[PointTable, Targets]:
    """The features of TARGETS, and their locations in the points' CRS."""
    source = job.layer("Source", "TARGETS")
    table = read_table(source, [], run, keep=True)
    reproject = reprojection(job, from_qgis(source.sourceCrs()), sample.crs, option("at"))
    coordinates = table.coordinates if reproject is None else reproject(table.coordinates)
    check_targets(coordinates, table.ids, sample, run)
    return table, Targets(coordinates)
