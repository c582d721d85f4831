"""What the algorithms that start from a saved model share."""

from __future__ import annotations

from pathlib import Path

from ...core.messages import tr
from ...core.model import Model
from ...core.model_file import read_model
from ...core.run import Run
from ...core.sample import Targets
from ...core.workflow.covariates import Covariates
from ...core.workflow.maps import MapRequest, write_maps
from ...core.workflow.results import Extras
from ...core.workflow.targets import target_columns
from .. import styles
from ..job import Job
from .area import read_area
from .covariates import read_rasters
from .feature_output import FeatureOutput
from .features import PointTable
from .geotiff import GeoTiffWriter
from .rows import Rows

_WRITING = 0.9  # where on the progress bar it starts


def read_saved(job: Job) -> tuple[Model, Covariates]:
    """The model of MODEL, and its covariates' rasters."""
    model = read_model(Path(job.read("File", "MODEL") or ""))
    rasters = read_rasters(job, model.sample.crs, list(model.sample.covariates))
    return model, Covariates.of_sample(model.sample, rasters)


def predict_rasters(job: Job, request: MapRequest) -> str:
    """Write the saved model's rasters on the job's grid. Returns the name of its field."""
    model, covariates = read_saved(job)
    area = read_area(job, model.sample, covariates)
    model.effects(job.run.part(0, 0))  # the tags would do it without the run's limits
    write_maps(model, area, request, GeoTiffWriter, job.run)
    return model.sample.name


def predict_points(
    job: Job,
    model: Model,
    targets: tuple[PointTable, Targets],
    output: FeatureOutput,
    run: Run,
    extras: Extras | None = None,
) -> dict[str, str]:
    """Write the targets with their results, and give them as the algorithm's results."""
    meaning = {"filter_noise": job.switch("FILTER_NOISE"), "exact": job.switch("EXACT")}
    columns = target_columns(model, targets[1], run.part(0, _WRITING), extras=extras, **meaning)
    written = output.write(Rows.of_points(targets[0]), columns, run.part(_WRITING, 1))
    title = tr("{name}: prediction", name=model.sample.name)
    job.present(written, title, styles.PREDICTION.of_field("prediction"))
    return {"OUTPUT": written}
