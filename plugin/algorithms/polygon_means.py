"""taperkrig:polygonmeans."""

from __future__ import annotations

from typing import Any

from ...core.messages import tr
from .. import styles
from ..compatibility import POLYGON_SOURCE
from ..job import Job
from ..parameters import analysis, builders, groups
from .base import About, Algorithm

_WRITING = 0.95  # where on the progress bar it starts


class PolygonMeans(Algorithm):
    NAME = "polygonmeans"
    GROUP = "models"

    def about(self) -> About:
        return About(
            tr("Polygon means"),
            tr("Predicts the mean over each polygon, with its standard deviation, from a "
               "saved model."),
            [
                tr("Errors partly cancel over an area, so this standard deviation is smaller "
                   "than the mean of the cells' standard deviations."),
            ],
            tr("block kriging, zonal statistics, parcel, average"),
        )  # fmt: skip

    def declare(self) -> list[Any]:
        text = tr("Every polygon, with its attributes and the fields 'prediction' and 'sd'.")
        return [
            *groups.saved_model(),
            builders.features(
                "POLYGONS",
                tr("Polygons"),
                tr("The areas to average over, in any CRS."),
                POLYGON_SOURCE,
            ),
            analysis.thresholds(optional=True),
            analysis.quantiles(optional=True),
            *groups.resources(),
            builders.feature_output("OUTPUT", tr("Polygon means"), text, POLYGON_SOURCE),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        from ...core.workflow.averages import polygon_means
        from ...core.workflow.results import Extras
        from ..layers.feature_output import FeatureOutput
        from ..layers.model import read_saved
        from ..layers.polygons import merged_rings, read_polygons
        from ..layers.rows import Rows

        extras = Extras(job.numbers("THRESHOLD"), job.numbers("QUANTILE"))
        output, source = FeatureOutput(job, "OUTPUT"), job.layer("Source", "POLYGONS")
        fitted, covariates = read_saved(job)
        covariates.require_rasters(fitted.sample)
        polygons = read_polygons(job, source, fitted.sample.crs, "over")
        rings, run = [merged_rings(parts) for _, parts in polygons], job.run.part(0, _WRITING)
        columns = polygon_means(fitted, rings, run, covariates_at=covariates.at, extras=extras)
        rows = Rows.of_features(source, [feature for feature, _ in polygons])
        written = output.write(rows, columns, job.run.part(_WRITING, 1))
        title = tr("{name}: polygon means", name=fitted.sample.name)
        job.present(written, title, styles.PREDICTION.of_field("prediction"))
        return {"OUTPUT": written}
