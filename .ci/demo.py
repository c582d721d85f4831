"""Simulate a survey with gaps, krige it with the command, and draw the result."""

from __future__ import annotations

import sys
from pathlib import Path

import geopandas
import numpy as np
import rasterio
from matplotlib.figure import Figure

from taperkrig.cli import main as taperkrig
from taperkrig.covariance.random_field import random_field

POINTS = 30_000
CORNER = np.array([500_000, 5_000_000])  # in UTM zone 31N
SIZE = np.array([40_000, 30_000])  # metres
GAPS = ((9_000, 21_000, 3_500), (27_000, 10_000, 5_000), (33_000, 24_000, 2_000))  # x, y, radius


def main(folder: Path) -> int:
    """Write the layer, its rasters and a preview into the folder."""
    folder.mkdir(exist_ok=True)
    points, prediction, sd, preview = (
        folder / name for name in ("points.gpkg", "prediction.tif", "sd.tif", "preview.png")
    )
    layer = simulate()
    points.unlink(missing_ok=True)
    layer.to_file(points)
    command = ["krige", str(points), "--field", "value", "-o", str(prediction), "--sd", str(sd)]
    print(f"Simulated {len(layer):,} points. Running:\n  taperkrig", *command, flush=True)
    status = taperkrig([*command, "--overwrite"])
    if status == 0:
        draw(layer, prediction, sd).savefig(preview, dpi=110, bbox_inches="tight")
        print(f"\nPrediction:          {prediction}\nStandard deviation:  {sd}")
        print(f"Preview:             {preview}")
    return status


def simulate() -> geopandas.GeoDataFrame:
    """Noisy measurements of a field with two scales."""
    random = np.random.default_rng(0)
    points = random.random((POINTS, 2)) * SIZE
    for x, y, radius in GAPS:
        points = points[np.hypot(*(points - (x, y)).T) > radius]
    field = random_field(points, scales=(600, 4_000), variances=(1, 9), smoothness=1.0)
    values = 20 + field + random.normal(0, 0.3, len(points))
    geometry = geopandas.points_from_xy(*(points + CORNER).T)
    return geopandas.GeoDataFrame({"value": values}, geometry=geometry, crs="EPSG:32631")


def draw(layer: geopandas.GeoDataFrame, prediction: Path, sd: Path) -> Figure:
    """The points and the two rasters, side by side."""
    figure = Figure(figsize=(13, 4.2), layout="constrained")
    panels = figure.subplots(1, 3, sharex=True, sharey=True)
    x, y = layer.geometry.x, layer.geometry.y
    dots = panels[0].scatter(x, y, c=layer["value"], s=1.5, linewidths=0)
    pictures = [dots]
    for panel, path, style in (
        (panels[1], prediction, {"norm": dots.norm}),
        (panels[2], sd, {"cmap": "magma"}),
    ):
        with rasterio.open(path) as raster:
            west, south, east, north = raster.bounds
            pictures.append(
                panel.imshow(raster.read(1), extent=(west, east, south, north), **style)
            )
    titles = (f"{len(layer):,} simulated points", "Prediction", "Standard deviation")
    for panel, picture, title in zip(panels, pictures, titles):
        panel.set(title=title, aspect="equal", xticks=[], yticks=[])
        figure.colorbar(picture, ax=panel, location="bottom", shrink=0.8, aspect=35)
    return figure


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
