"""An algorithm's outputs. Unlike its inputs, they are its own."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterRasterDestination,
)

from ...core.messages import tr
from ..compatibility import POINT_SOURCE


def explained(parameter: Any, text: str) -> Any:
    """Return the parameter, with the help that its tooltip and qgis_process show."""
    parameter.setHelp(text)
    return parameter


def raster_output(
    name: str, label: str, text: str, *, optional: bool = True, skipped: bool = False
) -> Any:
    """Return the parameter of a raster that is written unless the user skips it."""
    parameter = QgsProcessingParameterRasterDestination(
        name, label, optional=optional, createByDefault=not skipped
    )
    return explained(parameter, text)


def feature_output(
    name: str, label: str, text: str, kind: Any = POINT_SOURCE, *, optional: bool = False
) -> Any:
    """Return the parameter of an output vector layer."""
    return explained(QgsProcessingParameterFeatureSink(name, label, kind, optional=optional), text)


def file_output(
    name: str,
    label: str,
    text: str,
    file_filter: str,
    *,
    optional: bool = False,
    skipped: bool = False,
) -> Any:
    """Return the parameter of a file that is no layer. QGIS shows HTML in its results viewer."""
    parameter = QgsProcessingParameterFileDestination(
        name, label, file_filter, optional=optional, createByDefault=not skipped
    )
    return explained(parameter, text)


def report_and_model() -> list[Any]:
    """Return the parameters of the report and the model, which are skipped unless asked for."""
    report = tr("The map's verdict, variogram and validation, as one web page.")
    model = tr("The fitted model, with its points.")
    return [
        file_output("REPORT", tr("Report"), report, html_filter(), optional=True, skipped=True),
        file_output("SAVE_MODEL", tr("Model"), model, model_filter(), optional=True, skipped=True),
    ]


def maps() -> list[Any]:
    """Return the parameters of the prediction and its uncertainty. Any may be skipped."""
    sd = tr("The uncertainty of each cell, in the units of the field. For classes, it is the "
            "chance that the likeliest one is wrong.")  # fmt: skip
    each = tr("For classes: a GeoTIFF with a band for the probability of each.")
    return [
        raster_output("OUTPUT", tr("Prediction"), tr("The kriged surface, as a GeoTIFF.")),
        raster_output("OUTPUT_SD", tr("Standard deviation"), sd),
        raster_output("OUTPUT_PROBABILITIES", tr("Probabilities of classes"), each, skipped=True),
    ]


def predicted_points() -> Any:
    """Return the parameter of the targets with their results."""
    text = tr("Every target, with its attributes and the fields 'prediction' and 'sd'.")
    return feature_output("OUTPUT", tr("Predicted points"), text)


def html_filter() -> str:
    """Return a file dialog's filter for web pages."""
    return tr("HTML files") + " (*.html)"


def model_filter() -> str:
    """Return a file dialog's filter for saved models."""
    return tr("TaperKrig models") + " (*.tkm)"


def score_outputs() -> list[Any]:
    """Return the validation scores as outputs, which the modeler can pass on."""
    return [QgsProcessingOutputNumber(key.upper(), text) for key, text in _score_labels().items()]


def score_results(scores: dict[str, Any]) -> dict[str, float]:
    """Return the values of `score_outputs`: those of amounts, or those of classes."""
    return {key.upper(): scores[key] for key in _score_labels() if key in scores}


def _score_labels() -> dict[str, str]:
    return {
        "rmse": tr("Root mean squared error"),
        "mae": tr("Mean absolute error"),
        "bias": tr("Bias"),
        "crps": tr("Continuous ranked probability score"),
        "coverage": tr("Coverage of the 95% interval"),
        "right": tr("Share of classes that are right"),
        "brier": tr("Brier score of classes"),
    }
