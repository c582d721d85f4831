"""From a file of any released format to a fitted model, or else to one clear error."""

from __future__ import annotations

import zipfile
import zlib
from pathlib import Path
from typing import TYPE_CHECKING, Any, cast

import numpy as np

from ..covariance.detours import Detours, PathLevel
from ..covariance.functions import BasisFunctions
from ..covariance.local_field import LocalField
from ..covariance.mixing import Mixing, Variable
from ..covariance.prior import KnotRule, Level, Prior, Term
from ..covariance.tracks import TrackLevel
from ..data.sample import Sample
from ..data.stand_ins import NO_STAND_INS, StandIns
from ..data.standardised import StandardisedSample
from ..data.transform import IDENTITY, Bounds, BoxCox, Log, NormalScore, Transform, within
from ..data.trend import Covariate, Trend
from ..errors import InputError
from ..geometry.chart import Chart
from ..geometry.crs import Crs
from ..geometry.plane import Plane
from ..geometry.space import Space
from ..geometry.sphere import Sphere
from ..geometry.stacked import Stacked
from ..geometry.third_axis import ThirdAxis
from ..messages import tr
from ..options.table import FitOptions
from ..solver.fitted_model import FittedModel
from .archive import checksum, read_json, restored
from .consistency import is_consistent
from .migrations import migrated
from .schema import FORMAT, SCHEMA, VERSION, follows

if TYPE_CHECKING:
    from ..geometry.barriers.barriers import Barriers

# What a file that is cut short, edited or something else makes the steps below raise.
_DAMAGE = (
    ArithmeticError, AttributeError, EOFError, LookupError, RuntimeError, TypeError, ValueError,
    zipfile.BadZipFile, zlib.error,
)  # fmt: skip


def read_model(path: Path) -> FittedModel:
    """Raises InputError for a file that is missing, damaged, edited, newer or something else."""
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
    trend, mixing = _trend(document["trend"]), document["covariance"]["mixing"]
    sample = _sample(document["sample"], trend.space)
    others = {each.name: each for each in sample.secondary}
    model = FittedModel(
        sample,
        FitOptions(**document["options"]),
        _standardised(sample, document),
        _prior(document["covariance"], sample),
        trend,
        document["details"],
        tuple(document["warnings"]),
        _bounds(document["bounds"]),
        tuple(
            _standardised(others[each["name"]], each)
            for each in (mixing["secondary"] if mixing else ())
        ),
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
        barriers=part["barriers"] and _barriers(part["barriers"]),
    )  # fmt: skip
    others = [
        Sample(each["coordinates"], each["values"], crs, each["name"], censoring=each["censoring"])
        for each in part["secondary"]
    ]
    return sample.with_secondary(others, space)


def _barriers(part: dict[str, Any]) -> Barriers:
    from ..geometry.barriers.barriers import Barriers  # SciPy's graphs are slow to import

    plane = cast(Plane, _space(part["space"]))
    return Barriers(
        plane, part["box"], part["spacing"], part["shore"], part["walls"], part["extent"]
    )


def _standardised(sample: Sample, part: dict[str, Any]) -> StandardisedSample:
    scaling = part["standardisation"]
    return StandardisedSample(
        sample,
        transform=within(_bounds(part["bounds"]), _transform(part["transform"])),
        stand_ins=_stand_ins(part["stand_ins"]),
        scaling=(scaling["centre"], scaling["scale"]),
        weighting_nugget=scaling["weighting_nugget"],
    )


def _bounds(part: dict[str, Any]) -> Bounds:
    return Bounds(**{end: at for end, at in part.items() if at is not None})


def _stand_ins(part: dict[str, Any] | None) -> StandIns:
    if part is None:
        return NO_STAND_INS
    return StandIns(part["rows"], part["values"], part["errors"], part["outliers"])


def _transform(part: dict[str, Any]) -> Transform:
    if part["type"] == "box-cox":
        return BoxCox(part["power"], part["unit"])
    if part["type"] == "normal-score":
        return NormalScore(tuple(part["values"]), tuple(part["scores"]))
    return Log() if part["type"] == "log" else IDENTITY


def _space(part: dict[str, Any]) -> Space:
    if part["type"] == "stacked":
        return Stacked(_space(part["ground"]), part["origin"], part["rate"])
    if part["type"] == "sphere":
        return Sphere(_stretch(part))
    x, y = part["origin"]
    return Plane((x, y), part["geographic"], _stretch(part))


def _stretch(part: dict[str, Any]) -> tuple[float, float]:
    return _pair(part["stretch"])


def _pair(numbers: list[float]) -> tuple[float, float]:
    a, b = numbers
    return a, b


def _covariate(part: dict[str, Any]) -> Covariate:
    bend = tuple(map(_pair, part["bend"]))
    return Covariate(part["name"], part["centre"], part["scale"], tuple(part["classes"]), bend)


def _trend(part: dict[str, Any]) -> Trend:
    covariates = tuple(map(_covariate, part["covariates"]))
    space, centre = _space(part["space"]), tuple(part["centre"])
    return Trend(
        part["polynomial"], space, centre, part["scale"], covariates, tuple(part["columns"])
    )


def _prior(part: dict[str, Any], sample: Sample) -> Prior:
    rule, chosen = part["knots"], part["functions"]
    return Prior(
        space=_space(part["space"]),
        taper_range=part["taper_range"],
        terms=tuple(
            Term(each["variance"], each["kernel"], each["range"], each["taper"], each["smoothness"])
            for each in part["terms"]
        ),
        nugget=part["nugget"],
        levels=tuple(map(_level, part["levels"])),
        functions=chosen
        and BasisFunctions(
            chosen["kernels"], chosen["centres"], chosen["axes"], chosen["major"], chosen["minor"]
        ),
        function_covariance=chosen and chosen["covariance"],
        local_variance=_local_field(part["local_variance"]),
        local_nugget=_local_field(part["local_nugget"]),
        local_stretch=_local_field(part["local_stretch"]),
        tracks=tuple(TrackLevel(each["spacing"], each["variance"]) for each in part["tracks"]),
        detours=part["paths"] and _detours(part["paths"], sample),
        mixing=part["mixing"] and _mixing(part["mixing"]),
        gap_blend=part["gap_blend"],
        knots=KnotRule(
            classical_points=rule["classical_points"],
            neighbourhoods=rule["neighbourhoods"],
            dense_points=rule["dense_points"],
            dense_radius=rule["dense_radius"],
            full_share=rule["full_share"],
            blend=rule["blend"],
            most_knots=rule["most_knots"],
            most_linked=rule["most_linked"],
        ),
    )


def _detours(part: dict[str, Any], sample: Sample) -> Detours:
    if sample.barriers is None:
        raise ValueError("paths without barriers")
    levels = tuple(PathLevel(v["block"], v["variance"], v["is_local"]) for v in part["levels"])
    return Detours(sample.barriers, levels, part["bump_radius"])


def _mixing(part: dict[str, Any]) -> Mixing:
    secondary = tuple(
        Variable(v["nugget"], _local_field(v["local_variance"]), _local_field(v["local_nugget"]))
        for v in part["secondary"]
    )
    return Mixing(part["loadings"], secondary)


def _level(part: dict[str, Any]) -> Level:
    return Level(
        spacing=part["spacing"],
        variance=part["variance"],
        local=part["is_local"],
        origin=tuple(part["origin"]),
        bump_radius=part["bump_radius"],
        relative_range=part["relative_range"],
        stretch=None if part["stretch"] is None else _stretch(part),
        weights=None if part["weights"] is None else _pair(part["weights"]),
        at_data=part["at_data"],
        loadings=tuple(part["loadings"]),
        kernel=part["kernel"],
    )


def _local_field(part: dict[str, Any] | None) -> LocalField | None:
    if part is None:
        return None
    chart = None if part["chart"] is None else Chart(part["chart"])
    return LocalField(part["origin"], part["spacing"], part["coefficients"], chart)
