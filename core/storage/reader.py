"""From a file of any released format to a fitted model, or else to one clear error."""

from __future__ import annotations

import zipfile
import zlib
from dataclasses import replace
from pathlib import Path
from typing import Any, cast

import numpy as np

from ..data.classes import Calibration
from ..data.covariates import Covariate, ShrunkCovariates
from ..data.observations import NO_PSEUDO_OBSERVATIONS, PseudoObservations
from ..data.sample import Sample
from ..data.standardised import StandardisedSample
from ..data.transform import IDENTITY, Bounds, BoxCox, Log, NormalScore, Transform, within
from ..data.trend import Trend
from ..errors import InputError
from ..geometry.barriers.barriers import Barriers
from ..geometry.barriers.shore import Shore
from ..geometry.crs import Crs
from ..geometry.plane import Plane
from ..geometry.space import Space
from ..geometry.stacked import ground_of
from ..geometry.third_axis import ThirdAxis
from ..kriging.features import Features
from ..kriging.fitted_model import FittedModel
from ..messages import tr
from ..options.table import FitOptions
from .archive import checksum, read_json, restored
from .components import covariance_of, space_of
from .consistency import is_consistent
from .migrations import migrated
from .schema import FORMAT, SCHEMA, VERSION, follows

# What a file that is cut short, edited or something else makes the steps below raise.
_DAMAGE = (
    ArithmeticError, AttributeError, EOFError, LookupError, RuntimeError, TypeError, ValueError,
    zipfile.BadZipFile, zlib.error,
)  # fmt: skip


def read_model(path: Path) -> FittedModel:
    """Return the model that a file holds.

    Raise InputError for a file that is missing, damaged, edited, newer or something else.
    """
    try:
        with zipfile.ZipFile(path) as archive, np.errstate(all="ignore"):
            stored = read_json(archive)
            if (version := _version_of(stored)) <= VERSION:
                return _checked_model(stored, archive)
    except OSError as error:
        raise InputError(
            tr("Cannot read the model {path}: {reason}. Check the name and the folder.",
               path=path, reason=error.strerror or error)
        ) from error  # fmt: skip
    except _DAMAGE as error:
        raise InputError(
            tr("{path} is damaged or was edited, or is not a TaperKrig model. Copy it again, or "
               "fit the points to make a model.", path=path)
        ) from error  # fmt: skip
    raise InputError(
        tr("{path} is a model of format {found}, and this TaperKrig reads up to {known}. "
           "Upgrade TaperKrig, or fit the model again.", path=path, found=version, known=VERSION)
    )  # fmt: skip


def _version_of(stored: dict[str, Any]) -> int:
    if stored["format"] != FORMAT or type(stored["version"]) is not int or stored["version"] < 1:
        raise ValueError("another format")
    return stored["version"]


def _checked_model(stored: dict[str, Any], archive: zipfile.ZipFile) -> FittedModel:
    if stored["version"] > 1 and stored.pop("checksum") != checksum(stored):
        raise ValueError("the document does not match its checksum")
    document = migrated(restored(stored, archive))
    if not follows(document, SCHEMA):
        raise ValueError("the document does not follow the schema")
    space = space_of(document["trend"]["space"])
    sample = _sample(document["sample"], space)
    model = FittedModel(
        sample,
        FitOptions(**document["options"]),
        _standardised(sample, document),
        covariance_of(document["covariance"], sample.barriers),
        _trend(document["trend"], space, sample.barriers),
        document["details"],
        tuple(document["warnings"]),
        _bounds(document["bounds"]),
        tuple(_standardised(_variable(each, sample), each) for each in document["secondary"]),
        document["features"] and Features(**document["features"]),
        document["calibration"] and Calibration(**document["calibration"]),
    )
    if not is_consistent(model):
        raise ValueError("the parts do not fit together")
    return model


def _sample(part: dict[str, Any], space: Space) -> Sample:
    axis = part["third_axis"]
    third = axis and ThirdAxis(axis["kind"], axis["name"], axis["is_date"], axis["rate"])
    crs = Crs(part["crs"]["wkt"], part["crs"]["geographic"], part["crs"]["unit"], third=third)
    covariates = {each["name"]: each["values"] for each in part["covariates"]}
    sample = Sample(
        part["coordinates"], part["values"], crs, part["name"], covariates, part["errors"],
        part["censoring"], part["tracks"],
        barriers=part["barriers"] and _barriers(part["barriers"]), classes=tuple(part["classes"]),
    )  # fmt: skip
    others = [Sample(crs=crs, **each) for each in part["secondary"]]
    return sample.with_secondary(others, ground_of(space))


def _variable(part: dict[str, Any], main: Sample) -> Sample:
    if part["merged"] is None:
        return {each.name: each for each in main.secondary}[part["name"]]
    return replace(main.secondary[0], **part["merged"])


def _barriers(part: dict[str, Any]) -> Barriers:
    plane = cast(Plane, space_of(part["space"]))
    return Barriers(
        plane, part["box"], part["spacing"], part["shore"], part["walls"], part["extent"]
    )


def _standardised(sample: Sample, part: dict[str, Any]) -> StandardisedSample:
    scaling = part["standardisation"]
    return StandardisedSample(
        sample,
        transform=within(_bounds(part["bounds"]), _transform(part["transform"])),
        pseudo_observations=_pseudo_observations(part["pseudo_observations"]),
        scaling=(scaling["centre"], scaling["scale"]),
        weighting_nugget=scaling["weighting_nugget"],
    )


def _bounds(part: dict[str, Any]) -> Bounds:
    return Bounds(**{end: at for end, at in part.items() if at is not None})


def _pseudo_observations(part: dict[str, Any] | None) -> PseudoObservations:
    if part is None:
        return NO_PSEUDO_OBSERVATIONS
    return PseudoObservations(part["rows"], part["values"], part["errors"], part["outliers"])


def _transform(part: dict[str, Any]) -> Transform:
    if part["type"] == "box-cox":
        return BoxCox(part["power"], part["unit"])
    if part["type"] == "normal-score":
        return NormalScore(tuple(part["values"]), tuple(part["scores"]))
    return Log() if part["type"] == "log" else IDENTITY


def _covariates(parts: list[dict[str, Any]]) -> tuple[Covariate, ...]:
    return tuple(Covariate(**{**each, "classes": tuple(each["classes"])}) for each in parts)


def _trend(part: dict[str, Any], space: Space, barriers: Barriers | None) -> Trend:
    if shrunk := part["shrunk"]:
        own = {"covariates": _covariates(shrunk["covariates"]), "ranks": tuple(shrunk["ranks"])}
        shrunk = ShrunkCovariates(**{**shrunk, **own})
    shore = None if part["shore"] is None else Shore(cast(Barriers, barriers).plane, part["shore"])
    return Trend(
        part["polynomial"], space, tuple(part["centre"]), part["scale"],
        _covariates(part["covariates"]), tuple(part["columns"]), shrunk, shore,
    )  # fmt: skip
