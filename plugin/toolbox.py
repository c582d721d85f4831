"""The algorithms. Each is one of the core's jobs, with its help and its outputs."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ..core.messages import tr
from ..core.options.request import Request
from ..core.options.table import FitOptions
from . import styles
from .algorithm import About, Algorithm, TextOutput, without_tags
from .call import Call
from .compatibility import POLYGON_SOURCE, TABLE_SOURCE
from .parameters.definitions import choices_of
from .parameters.outputs import (
    feature_output,
    file_output,
    html_filter,
    maps,
    model_filter,
    predicted_points,
    raster_output,
    report_and_model,
    score_outputs,
    score_results,
)

_MAPS = {"OUTPUT": "output", "OUTPUT_SD": "sd", "OUTPUT_PROBABILITIES": "probabilities"}


class Krige(Algorithm):
    NAME = "krige"
    JOB = "krige"
    WRITES = {**_MAPS, "REPORT": "report", "SAVE_MODEL": "save_model"}

    def about(self) -> About:
        return About(
            tr("Krige to rasters"),
            tr("Interpolates a point layer to a prediction raster and a standard-deviation "
               "raster."),
            tr("Choose the points and the field. Whatever you leave unset is found from the "
               "data. The log says what was fitted, and how good the map is."),
            tr("About 95% of new measurements should fall within two standard deviations of the "
               "prediction."),
            tr("Ask for the report to see the evidence, and for the model to make risk maps from "
               "it later."),
            tags=tr("raster, grid, surface, gap filling"),
        )  # fmt: skip

    def outputs(self) -> list[Any]:
        return [*maps(), *report_and_model()]

    def present(self, call: Call, request: Request, outcome: Any) -> None:
        name = outcome.field_name
        # QGIS may stack them in either order, and the prediction is the one to see first.
        alone = not call.will_load("OUTPUT")
        if classes := outcome.classes:
            call.present("OUTPUT", tr("{name}: likeliest class", name=name), styles.of(classes))
            title = tr("{name}: chance that it is wrong", name=name)
            call.present("OUTPUT_SD", title, styles.PROBABILITY, shown=alone)
            title = tr("{name}: probability of {first}", name=name, first=classes[0])
            call.present("OUTPUT_PROBABILITIES", title, styles.PROBABILITY, shown=False)
            return
        call.present("OUTPUT", tr("{name}: prediction", name=name), styles.PREDICTION)
        title = tr("{name}: standard deviation", name=name)
        call.present("OUTPUT_SD", title, styles.SD, shown=alone)


class KrigeAtPoints(Algorithm):
    NAME = "krigeatpoints"
    JOB = "krige"
    PLACE = "at"
    WRITES = {"REPORT": "report", "SAVE_MODEL": "save_model"}

    def about(self) -> About:
        return About(
            tr("Krige at points"),
            tr("Predicts a field, with its standard deviation, at the points of another layer."),
            tr("Choose the points and the field. Whatever you leave unset is found from the "
               "data. The log says what was fitted, and how good the map is."),
            tags=tr("points, targets, sample, estimate"),
        )  # fmt: skip

    def outputs(self) -> list[Any]:
        return [predicted_points(), *report_and_model()]

    def present(self, call: Call, request: Request, outcome: Any) -> None:
        title = tr("{name}: prediction", name=outcome.field_name)
        call.present("OUTPUT", title, styles.of(outcome.classes).of_field("prediction"))


class Variogram(Algorithm):
    NAME = "variogram"
    JOB = "variogram"
    WRITES = {"PLOT": "plot"}

    def about(self) -> About:
        return About(
            tr("Variogram"),
            tr("Gives the empirical variogram of a point layer, as a table and a plot, and the "
               "classical model that fits it best."),
            tr("Kriging does not need this step. To krige with this model instead of the "
               "automatic one, copy its parameters from the log to the advanced parameters of "
               "“{name}”.",
               name=tr("Krige to rasters")),
            tags=tr("semivariogram, nugget, sill, range, anisotropy"),
        )  # fmt: skip

    def outputs(self) -> list[Any]:
        lags = tr("A row for each lag and direction. Without an azimuth, it is for all directions.")
        kinds = f"{html_filter()};;SVG (*.svg)"
        return [
            feature_output("OUTPUT", tr("Lags"), lags, TABLE_SOURCE, optional=True),
            file_output("PLOT", tr("Plot"), tr("The lags and the model."), kinds, optional=True),
        ]

    def figures(self) -> list[Any]:
        labels = {
            "COVARIANCE": tr("Covariance model"),
            "RANGE": tr("Range"),
            "SILL": tr("Partial sill"),
            "NUGGET": tr("Nugget"),
            "SMOOTHNESS": tr("Smoothness"),
        }
        return [QgsProcessingOutputNumber(name, label) for name, label in labels.items()]

    def present(self, call: Call, request: Request, outcome: Any) -> None:
        call.present("OUTPUT", tr("Variogram: {field}", field=outcome.figures["field"]), None)

    def figure_values(self, outcome: Any) -> dict[str, Any]:
        model = outcome.answer.options
        numbers = {
            name.upper(): model.get(name) for name in ("range", "sill", "nugget", "smoothness")
        }
        # As the kriging algorithms number them.
        choices = choices_of(FitOptions.table()["covariance"])
        return {"COVARIANCE": choices.index(model["covariance"]), **numbers}


class Fit(Algorithm):
    NAME = "fit"
    GROUP = "models"
    JOB = "fit"
    WRITES = {"OUTPUT": "output"}

    def about(self) -> About:
        return About(
            tr("Fit a model"),
            tr("Fits a model to a point layer and saves it, for maps, risk maps and validation."),
            tr("The file holds the points too, so it is all that the other algorithms need. The "
               "taperkrig command opens it as well."),
            tags=tr("model, save, train"),
        )  # fmt: skip

    def outputs(self) -> list[Any]:
        text = tr("The fitted model, with its points.")
        return [file_output("OUTPUT", tr("Model"), text, model_filter())]


class Info(Algorithm):
    NAME = "info"
    GROUP = "models"
    JOB = "info"

    def about(self) -> About:
        return About(
            tr("Describe a model"),
            tr("Says what a saved model holds."),
            tr("The log shows the summary, and the warnings given when the model was fitted."),
            tags=tr("model, summary, information"),
        )  # fmt: skip

    def figures(self) -> list[Any]:
        return [
            TextOutput("SUMMARY", tr("Summary")),
            QgsProcessingOutputNumber("POINTS", tr("Points")),
            QgsProcessingOutputNumber("NUGGET_SD", tr("Standard deviation of the noise")),
        ]

    def present(self, call: Call, request: Request, outcome: Any) -> None:
        for warning in outcome.figures["warnings"]:
            call.run.warn(warning)

    def figure_values(self, outcome: Any) -> dict[str, Any]:
        facts = outcome.figures
        summary = without_tags(outcome.text)
        return {"SUMMARY": summary, "POINTS": facts["points"], "NUGGET_SD": facts["nugget_sd"]}


class Predict(Krige):
    NAME = "predict"
    GROUP = "models"
    JOB = "predict"
    WRITES = _MAPS

    def about(self) -> About:
        return About(
            tr("Predict to rasters"),
            tr("Makes a prediction raster and a standard-deviation raster from a saved model."),
            tr("The rasters are in the CRS of the model's points, unless you choose another or a "
               "template."),
            tags=tr("raster, grid, surface, block kriging"),
        )  # fmt: skip

    def outputs(self) -> list[Any]:
        return maps()


class PredictAtPoints(KrigeAtPoints):
    NAME = "predictatpoints"
    GROUP = "models"
    JOB = "predict"
    EXTRAS = ("threshold", "quantile")

    def about(self) -> About:
        return About(
            tr("Predict at points"),
            tr("Predicts from a saved model at the points of a layer."),
            tr("Thresholds add the probability of exceeding each, and quantiles add their "
               "values."),
            tags=tr("points, targets, sample, estimate"),
        )  # fmt: skip


class PolygonMeans(Algorithm):
    NAME = "polygonmeans"
    GROUP = "models"
    JOB = "predict"
    PLACE = "over"
    EXTRAS = ("threshold", "quantile")
    OMITS = ("filter_noise",)

    def about(self) -> About:
        return About(
            tr("Polygon means"),
            tr("Predicts the mean over each polygon, with its standard deviation, from a saved "
               "model."),
            tr("Errors partly cancel over an area, so this standard deviation is smaller than "
               "the mean of the cells' standard deviations."),
            tags=tr("block kriging, zonal statistics, parcel, average"),
        )  # fmt: skip

    def outputs(self) -> list[Any]:
        text = tr("Every polygon, with its attributes and the fields 'prediction' and 'sd'.")
        return [feature_output("OUTPUT", tr("Polygon means"), text, POLYGON_SOURCE)]

    def present(self, call: Call, request: Request, outcome: Any) -> None:
        title = tr("{name}: polygon means", name=outcome.field_name)
        call.present("OUTPUT", title, styles.of(outcome.classes).of_field("prediction"))


class Components(Algorithm):
    NAME = "components"
    GROUP = "models"
    JOB = "predict"
    WRITES = {"OUTPUT": "components"}
    OMITS = ("filter_noise", "exact", "cell_average")

    def about(self) -> About:
        return About(
            tr("Components by scale"),
            tr("Splits a saved model's prediction into trend, medium scale and small scale."),
            tr("The three bands add up to the prediction. The layer first shows the medium "
               "scale."),
            tags=tr("filter, factorial kriging, decomposition, anomaly"),
        )  # fmt: skip

    def outputs(self) -> list[Any]:
        text = tr("A GeoTIFF with three bands.")
        return [raster_output("OUTPUT", tr("Components"), text, optional=False)]

    def present(self, call: Call, request: Request, outcome: Any) -> None:
        title = tr("{name}: medium scale", name=outcome.field_name)
        call.present("OUTPUT", title, styles.DIVERGING.of_band(2))


class Exceedance(Algorithm):
    NAME = "exceedance"
    GROUP = "risk"
    JOB = "predict"
    WRITES = {"OUTPUT": "exceedance"}
    EXTRAS = ("threshold",)
    REQUIRES = {"threshold": None}

    def about(self) -> About:
        return About(
            tr("Probability of exceedance"),
            tr("Maps the probability that the value is above a threshold, from a saved model."),
            tr("It is the probability for a new measurement, or for the surface if noise is left "
               "out."),
            tags=tr("risk, threshold, limit, probability"),
        )  # fmt: skip

    def outputs(self) -> list[Any]:
        text = tr("A GeoTIFF with a band for each threshold.")
        return [raster_output("OUTPUT", tr("Probability"), text, optional=False)]

    def present(self, call: Call, request: Request, outcome: Any) -> None:
        first = request.extras.threshold[0]
        title = tr("{name}: probability above {value:g}", name=outcome.field_name, value=first)
        call.present("OUTPUT", title, styles.PROBABILITY)


class Quantiles(Algorithm):
    NAME = "quantiles"
    GROUP = "risk"
    JOB = "predict"
    WRITES = {"OUTPUT": "quantiles"}
    EXTRAS = ("quantile",)
    REQUIRES = {"quantile": None}

    def about(self) -> About:
        return About(
            tr("Quantile maps"),
            tr("Maps the value that is not exceeded with a given probability, from a saved "
               "model."),
            tr("The quantiles 0.025 and 0.975 are the ends of the 95% interval."),
            tags=tr("risk, percentile, interval, probability"),
        )  # fmt: skip

    def outputs(self) -> list[Any]:
        text = tr("A GeoTIFF with a band for each quantile.")
        return [raster_output("OUTPUT", tr("Quantiles"), text, optional=False)]

    def present(self, call: Call, request: Request, outcome: Any) -> None:
        first = request.extras.quantile[0]
        title = tr("{name}: quantile {value:g}", name=outcome.field_name, value=first)
        call.present("OUTPUT", title, styles.PREDICTION)


class Simulate(Algorithm):
    NAME = "simulate"
    GROUP = "risk"
    JOB = "predict"
    WRITES = {"OUTPUT": "simulations"}
    EXTRAS = ("realisations", "seed")
    REQUIRES = {"realisations": 10}
    OMITS = ("exact", "cell_average")

    def about(self) -> About:
        return About(
            tr("Conditional simulation"),
            tr("Draws surfaces that agree with the measurements and are as rough as the real "
               "one."),
            tr("Use them for questions about many cells at once, such as the area above a limit. "
               "Their mean and standard deviation converge to the kriging maps."),
            tags=tr("realisation, Monte Carlo, stochastic"),
        )  # fmt: skip

    def outputs(self) -> list[Any]:
        text = tr("A GeoTIFF with a band for each realisation.")
        return [raster_output("OUTPUT", tr("Simulations"), text, optional=False)]

    def present(self, call: Call, request: Request, outcome: Any) -> None:
        title = tr("{name}: realisations", name=outcome.field_name)
        call.present("OUTPUT", title, styles.PREDICTION)


class Validate(Algorithm):
    NAME = "validate"
    GROUP = "validation"
    JOB = "validate"

    def about(self) -> About:
        return About(
            tr("Validate a model"),
            tr("Cross-validates a saved model, and maps its residuals."),
            tr("A coverage near 0.95 means that the standard deviation can be trusted. Residuals "
               "are observed minus predicted, and should show no pattern."),
            tags=tr("cross-validation, residuals, accuracy, RMSE"),
        )  # fmt: skip

    def outputs(self) -> list[Any]:
        text = tr("The model's points, with the observed and predicted values.")
        return [feature_output("OUTPUT", tr("Residuals"), text, optional=True)]

    def figures(self) -> list[Any]:
        return score_outputs()

    def present(self, call: Call, request: Request, outcome: Any) -> None:
        title = tr("{name}: residuals", name=outcome.field_name)
        style = styles.DIVERGING.of_field("residual")
        if outcome.classes:
            style = styles.of(outcome.classes).of_field("prediction")
        call.present("OUTPUT", title, style)

    def figure_values(self, outcome: Any) -> dict[str, Any]:
        return score_results(outcome.figures)


class Compare(Algorithm):
    NAME = "compare"
    GROUP = "validation"
    JOB = "compare"

    def about(self) -> About:
        return About(
            tr("Compare methods"),
            tr("Ranks the methods by cross-validation on a point layer."),
            tr("The log lists each method's scores, best first. The numeric outputs are those of "
               "the best."),
            tags=tr("cross-validation, ranking, accuracy, RMSE"),
        )  # fmt: skip

    def figures(self) -> list[Any]:
        return [QgsProcessingOutputString("BEST_METHOD", tr("Best method")), *score_outputs()]

    def figure_values(self, outcome: Any) -> dict[str, Any]:
        best = outcome.answer.ranking[0]
        return {"BEST_METHOD": best["method"], **score_results(best)}


class Report(Algorithm):
    NAME = "report"
    GROUP = "validation"
    JOB = "report"
    WRITES = {"OUTPUT": "output"}

    def about(self) -> About:
        return About(
            tr("Write a report"),
            tr("Writes one web page on a saved model: its maps, variogram, validation and "
               "warnings."),
            tr("Open it from the results viewer. It needs no other file, so it can be sent as it "
               "is."),
            tags=tr("HTML, diagnostics, cross-validation"),
        )  # fmt: skip

    def outputs(self) -> list[Any]:
        text = tr("A self-contained HTML file.")
        return [file_output("OUTPUT", tr("Report"), text, html_filter())]

    def figures(self) -> list[Any]:
        return score_outputs()

    def figure_values(self, outcome: Any) -> dict[str, Any]:
        return score_results(outcome.figures)


ALGORITHMS: list[type[Algorithm]] = [
    Krige,
    KrigeAtPoints,
    Variogram,
    Fit,
    Info,
    Predict,
    PredictAtPoints,
    PolygonMeans,
    Components,
    Exceedance,
    Quantiles,
    Simulate,
    Validate,
    Compare,
    Report,
]
