"""The model file: a zip of one JSON document and NumPy arrays. See docs/model-file.md.

Every key is spelled out here, so that renaming something in Python cannot change the format.
"""

from __future__ import annotations

import json
import zipfile
import zlib
from pathlib import Path
from typing import Any

import numpy as np

from ..covariance.functions import BasisFunctions
from ..covariance.kernels import COMPACT, KERNELS
from ..covariance.local_field import LocalField
from ..covariance.prior import Level, Prior, Term
from ..data.sample import Sample
from ..data.standardised import StandardisedSample
from ..data.transform import BoxCox, Log, NormalScore, Transform
from ..data.trend import Covariate, Trend
from ..errors import InputError
from ..fitting.method import Fit
from ..geometry.crs import Crs
from ..geometry.plane import Plane
from ..geometry.sphere import Sphere
from ..messages import tr
from ..options.table import FitOptions
from ..runtime.version import __version__
from ..solver.fitted_model import FittedModel

FORMAT, VERSION = "taperkrig-model", 1
_DOCUMENT = "model.json"

# For each kind of record: its class, and its keys.
_RECORDS: dict[str, tuple[Any, str]] = {
    "sample": (Sample, "coordinates values crs name covariates error"),
    "crs": (Crs, "wkt geographic unit"),
    "fit": (Fit, "prior trend details"),
    "prior": (
        Prior,
        "space taper_range terms nugget levels functions function_covariance local_variance "
        "local_nugget local_stretch",
    ),
    "plane": (Plane, "origin geographic stretch"),
    "sphere": (Sphere, "stretch"),
    "term": (Term, "variance kernel range taper smoothness"),
    "level": (Level, "spacing variance local"),
    "functions": (BasisFunctions, "kernels centres axes major minor"),
    "field": (LocalField, "origin spacing coefficients"),
    "trend": (Trend, "kind space centre scale covariates kept"),
    "covariate": (Covariate, "name centre scale classes"),
    "identity": (Transform, ""),
    "log": (Log, ""),
    "box-cox": (BoxCox, "power unit"),
    "normal-score": (NormalScore, "values scores"),
    "options": (
        FitOptions,
        "method taper_range levels covariance range sill nugget smoothness anisotropy trend taper "
        "basis basis_kernels basis_ranges transform seed",
    ),
}
_KINDS = {record: kind for kind, (record, _) in _RECORDS.items()}
_DAMAGE = (
    ArithmeticError, AttributeError, EOFError, LookupError, RuntimeError, TypeError, ValueError,
    zipfile.BadZipFile, zlib.error,
)  # fmt: skip


def write_model(model: FittedModel, path: Path) -> None:
    """The same model gives the same bytes."""
    arrays: list[np.ndarray] = []
    parts = {
        "sample": model.sample,
        "options": model.options,
        "transform": model.standardised.transform,
        "fit": Fit(model.prior, model.trend, model.details),
        "warnings": model.warnings,
    }
    document = {"format": FORMAT, "version": VERSION, "written_by": __version__}
    document.update({name: _encode(part, arrays) for name, part in parts.items()})
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr(_entry(_DOCUMENT), json.dumps(document, indent=1, allow_nan=False))
        for index, array in enumerate(arrays):
            with archive.open(_entry(f"{index}.npy"), "w", force_zip64=True) as stream:
                np.lib.format.write_array(stream, array, allow_pickle=False)


def read_model(path: Path) -> FittedModel:
    """Raises InputError for a file that is missing, damaged, newer or something else."""
    try:
        with zipfile.ZipFile(path) as archive:
            document = json.loads(archive.read(_DOCUMENT))
            _check_version(document, path)
            sample, options, transform, fit, warnings = (
                _decode(document[name], archive)
                for name in ("sample", "options", "transform", "fit", "warnings")
            )
        problem = StandardisedSample(sample, centred=options.trend != "none", transform=transform)
        warnings = tuple(map(str, warnings))
        model = FittedModel(sample, options, problem, fit.prior, fit.trend, fit.details, warnings)
        _check_consistent(model)
    except InputError:
        raise
    except OSError as error:
        raise InputError(
            tr("Cannot read the model {path}: {reason}. Check the name and the folder.",
               path=path, reason=error.strerror or error)
        ) from error  # fmt: skip
    except _DAMAGE as error:
        raise InputError(
            tr("{path} is damaged, or is not a TaperKrig model. Copy it again, or fit the points "
               "to make a model.", path=path)
        ) from error  # fmt: skip
    return model


def _entry(name: str) -> zipfile.ZipInfo:
    entry = zipfile.ZipInfo(name)
    entry.compress_type, entry.external_attr = zipfile.ZIP_DEFLATED, 0o644 << 16
    return entry


def _check_version(document: dict[str, Any], path: Path) -> None:
    if document["format"] != FORMAT or document["version"] < 1:
        raise ValueError("another format")
    if document["version"] > VERSION:
        raise InputError(
            tr("{path} is a model of format {found}, and this TaperKrig reads up to {known}. "
               "Upgrade TaperKrig, or fit the model again.",
               path=path, found=document["version"], known=VERSION)
        )  # fmt: skip


def _check_consistent(model: FittedModel) -> None:
    """The zip's checksums catch a bad copy; this catches the likely slips of an edit."""
    prior, sample = model.prior, model.sample
    variances = [prior.nugget, *(t.variance for t in prior.terms)]
    variances += [level.variance for level in prior.levels]
    lengths = [term.range for term in prior.terms] + [level.spacing for level in prior.levels]
    if not (
        sample.coordinates.shape == (len(sample.values), sample.crs.axes)
        and np.isfinite(prior.space.embed(sample.coordinates)).all()
        and np.isfinite(model.observations.values).all()
        and all(0 <= variance < np.inf for variance in variances)
        and all(length > 0 for length in lengths)
        and all(t.kernel in KERNELS and t.taper in (None, *COMPACT) for t in prior.terms)
        and getattr(prior.function_covariance, "shape", ())
        == (() if prior.functions is None else (len(prior.functions),) * 2)
    ):
        raise ValueError("inconsistent")


def _encode(value: Any, arrays: list[np.ndarray]) -> Any:
    if type(value) in _KINDS:
        kind = _KINDS[type(value)]
        keys = _RECORDS[kind][1].split()
        return {"type": kind, **{key: _encode(getattr(value, key), arrays) for key in keys}}
    if isinstance(value, np.ndarray):
        arrays.append(value.astype(str) if value.dtype.kind == "O" else value)
        return {"type": "array", "file": f"{len(arrays) - 1}.npy"}
    if isinstance(value, dict):
        return {"type": "map", "items": {k: _encode(v, arrays) for k, v in value.items()}}
    if isinstance(value, (list, tuple)):
        return [_encode(item, arrays) for item in value]
    if isinstance(value, (float, np.floating)) and not np.isfinite(value):
        return {"type": "number", "text": str(value)}
    return value.item() if isinstance(value, np.generic) else value


def _decode(value: Any, archive: zipfile.ZipFile, sequence: type = tuple) -> Any:
    """Records hold tuples, and maps hold lists, as JSON would give them."""
    if isinstance(value, list):
        return sequence(_decode(item, archive, sequence) for item in value)
    if not isinstance(value, dict):
        return value
    if value["type"] == "array":
        with archive.open(value["file"]) as stream:
            array = np.lib.format.read_array(stream, allow_pickle=False)
            stream.read()  # the checksum is verified at the end
        return array
    if value["type"] == "map":
        return {key: _decode(item, archive, list) for key, item in value["items"].items()}
    if value["type"] == "number":
        return float(value["text"])
    record, keys = _RECORDS[value["type"]]
    return record(**{key: _decode(value[key], archive) for key in keys.split()})
