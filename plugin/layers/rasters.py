"""A job's raster outputs: checked before the work, presented after it."""

from __future__ import annotations

from pathlib import Path

from ...core.errors import InputError
from ...core.messages import option, tr
from ...core.workflow.maps import ASKED_BY, MapRequest
from ...core.workflow.outputs import check_outputs
from ...core.workflow.results import Extras
from .. import styles
from ..job import Job


def raster_paths(job: Job, *names: str) -> list[Path | None]:
    """A writable path for each output, or None where it is skipped."""
    paths = [_path(job, name) for name in names]
    wanted = [path for path in paths if path is not None]
    if not wanted:
        raise InputError(
            tr("Set {option} to the raster to write.", option=option(names[0].lower()))
        )
    for path in wanted:
        if path.suffix.lower() not in (".tif", ".tiff"):
            raise InputError(tr("Rasters are written as GeoTIFF: name {path} .tif.", path=path))
    # As everywhere in Processing, it is the file dialog that asks before replacing a file.
    check_outputs(wanted, [path for path, _ in job.input_files()], overwrite=True)
    return paths


def map_request(job: Job) -> MapRequest:
    """The prediction and standard-deviation rasters."""
    prediction, sd = raster_paths(job, "OUTPUT", "OUTPUT_SD")
    return MapRequest(prediction, sd, *_meaning(job))


def extra_request(job: Job, kind: str, extras: Extras) -> MapRequest:
    """The raster OUTPUT, holding one kind of `Extras.names`."""
    if not extras.names()[kind]:
        raise InputError(tr("Give at least one number in {option}.", option=option(ASKED_BY[kind])))
    (path,) = filter(None, raster_paths(job, "OUTPUT"))
    return MapRequest(None, None, *_meaning(job), extras=extras, extra_paths={kind: path})


def _meaning(job: Job) -> tuple[bool, bool, bool]:
    return job.switch("FILTER_NOISE"), job.switch("EXACT"), job.switch("CELL_AVERAGE")


def present_maps(job: Job, name: str) -> dict[str, str]:
    """Name and style the rasters, and give them as the algorithm's results."""
    prediction, sd = (job.destinations.get(key) for key in ("OUTPUT", "OUTPUT_SD"))
    job.present(prediction, tr("{name}: prediction", name=name), styles.PREDICTION)
    # QGIS may stack them in either order, and the prediction is the one to see first.
    alone = not job.will_load(prediction)
    job.present(sd, tr("{name}: standard deviation", name=name), styles.SD, shown=alone)
    return dict(job.destinations)


def _path(job: Job, name: str) -> Path | None:
    destination = job.destination(name)
    return Path(destination) if destination else None
