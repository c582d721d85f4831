"""Parameters for the points, the grid, the meaning of the results, and the resources."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingParameterCrs,
    QgsProcessingParameterDistance,
    QgsProcessingParameterExtent,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ...core.messages import tr
from ..compatibility import POINT_SOURCE, POLYGON_SOURCE, RASTER_SOURCE
from .builders import advanced, explained, features, number, numbers, raster_output, switch

# fmt: off


def points() -> list[Any]:
    """What `layers.points.read_sample` reads."""
    # A field of any type, because numbers are often stored as text.
    field = QgsProcessingParameterField("FIELD", tr("Field to krige"), None, "INPUT")
    crs = QgsProcessingParameterCrs("CRS", tr("True CRS of the points"), optional=True)
    return [
        features("INPUT", tr("Points"), tr("The measurements, in any CRS."), POINT_SOURCE),
        explained(field, tr("Numbers, or numbers stored as text. Points without a value are "
                            "skipped and counted.")),
        *advanced(
            numbers("NODATA", tr("No-data values"),
                    tr("Codes such as -9999 that mean no measurement, separated by spaces.")),
            explained(crs, tr("For a layer whose CRS is missing or wrong. The coordinates are not "
                              "reprojected.")),
            *_covariates(),
        ),
    ]


def _covariates() -> list[Any]:
    fields = QgsProcessingParameterField(
        "COVARIATE", tr("Covariate fields"), None, "INPUT", allowMultiple=True, optional=True
    )
    classes = QgsProcessingParameterString(
        "CATEGORICAL", tr("Categorical covariates"), optional=True
    )
    errors = QgsProcessingParameterField(
        "ERROR_FIELD", tr("Measurement error field"), None, "INPUT", optional=True
    )
    return [
        explained(fields, tr("Fields that help explain the values. They must also be known "
                             "wherever you predict.")),
        _covariate_rasters(),
        explained(classes, tr("The names of covariates whose numbers are classes, separated by "
                              "semicolons.")),
        explained(errors, tr("The standard deviation of each measurement.")),
    ]


def _covariate_rasters() -> Any:
    rasters = QgsProcessingParameterMultipleLayers(
        "COVARIATE_RASTER", tr("Covariate rasters"), RASTER_SOURCE, optional=True
    )
    return explained(rasters, tr("In any CRS and resolution. Each covariate is known by its "
                                 "layer's name."))


def model_filter() -> str:
    """For file dialogs."""
    return tr("TaperKrig models") + " (*.tkm)"


def saved_model(*, rasters: bool = True) -> list[Any]:
    """What `layers.model.read_saved` reads."""
    file = QgsProcessingParameterFile("MODEL", tr("Model"), fileFilter=model_filter())
    model = explained(file, tr("A file saved by Fit a model, or by the taperkrig command."))
    return [model, _covariate_rasters()] if rasters else [model]


def grid(points_name: str = "INPUT") -> list[Any]:
    """What `layers.area.read_area` reads. The cell size is shown in that layer's units."""
    size = QgsProcessingParameterDistance(
        "CELL_SIZE", tr("Cell size"), None, points_name, optional=True, minValue=0
    )
    extent = QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True)
    template = QgsProcessingParameterRasterLayer("TEMPLATE", tr("Template raster"), optional=True)
    return [
        explained(size, tr("In the units of the points' CRS. If not set, it is chosen from the "
                           "spacing of the points.")),
        explained(extent, tr("In any CRS. If not set, that of the mask or of the points.")),
        features("MASK", tr("Mask"), tr("Cells outside these polygons are left blank."),
                 POLYGON_SOURCE, optional=True),
        *advanced(
            explained(template, tr("The results take this raster's grid and CRS, in place of a "
                                   "cell size and an extent.")),
            number("MAX_DISTANCE", tr("Maximum distance"),
                   tr("Cells this far from every point are left blank. In CRS units, or metres "
                      "for longitude and latitude.")),
        ),
    ]


def targets() -> list[Any]:
    """What `layers.points.read_targets` reads."""
    text = tr("Where to predict, in any CRS.")
    return [features("TARGETS", tr("Target points"), text, POINT_SOURCE)]


def noise() -> list[Any]:
    """Whether results describe the surface or a new measurement."""
    return advanced(
        switch("FILTER_NOISE", tr("Leave noise out of the standard deviation"),
               tr("Give the standard deviation of the surface, not that of a new measurement.")),
    )


def meaning() -> list[Any]:
    """What the predicted numbers stand for."""
    return noise() + advanced(
        switch("EXACT", tr("Honour the data exactly"),
               tr("At a point's own location, give the value measured there.")),
    )


def cell_average() -> list[Any]:
    """Block kriging over each cell."""
    return advanced(
        switch("CELL_AVERAGE", tr("Average over each cell"),
               tr("Predict each cell's mean, in place of the value at its centre.")),
    )


def resources() -> list[Any]:
    """What `Job.run` may use."""
    return advanced(
        number("THREADS", tr("Threads"), tr("If not set, every core is used."),
               least=1, whole=True),
        number("MEMORY", tr("Memory budget (GiB)"),
               tr("A job that cannot fit in it is refused at the start.")),
    )


def maps() -> list[Any]:
    """What `layers.rasters.map_request` reads."""
    return [
        raster_output("OUTPUT", tr("Prediction"), tr("The kriged surface, as a GeoTIFF.")),
        raster_output("OUTPUT_SD", tr("Standard deviation"),
                      tr("The uncertainty of each cell, in the units of the field.")),
    ]
