"""Small layers, and a way to run an algorithm as Processing does."""

import json
import subprocess
import sys
from types import SimpleNamespace

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

WEST, SOUTH = 500_000, 5_000_000
UTM = "EPSG:32631"


def surface(x, y):
    return 10 + np.sin((x - WEST) / 200) + np.cos((y - SOUTH) / 300)


def measurements(count=60):
    random = np.random.default_rng(0)
    x, y = (random.uniform(0, 1000, (count, 2)) + [WEST, SOUTH]).round(1).T
    values = surface(x, y) + random.normal(0, 0.02, count)
    return np.column_stack([x, y, values.round(4)]).tolist()  # saving a layer keeps 5 decimals


def memory_layer(rows, kind="Point", fields="field=zinc:double", crs=UTM):
    """Each row is WKT or None, then attributes."""
    layer = QgsVectorLayer(f"{kind}?crs={crs}&{fields}", "layer", "memory")
    features = [feature(layer, *row) for row in rows]
    assert layer.dataProvider().addFeatures(features)[0]
    return layer


def feature(layer, wkt, *attributes):
    made = QgsFeature(layer.fields())
    if wkt:
        made.setGeometry(QgsGeometry.fromWkt(wkt))
    made.setAttributes(list(attributes))
    return made


def point_rows(count=60):
    return [(f"Point({x} {y})", value) for x, y, value in measurements(count)]


def points(count=60):
    return memory_layer(point_rows(count))


def saved(layer, path, name=None):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.layerName = name or path.stem
    context = QgsProject.instance().transformContext()
    assert not QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), context, options)[0]
    return str(path)


def loaded(destination="TEMPORARY_OUTPUT"):
    """An output with "Open output file after running algorithm" ticked."""
    return QgsProcessingOutputLayerDefinition(str(destination), QgsProject.instance())


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines = []

    def pushInfo(self, line):
        self.lines.append(line)

    pushWarning = pushInfo

    @property
    def text(self):
        return "\n".join(self.lines)


def algorithm(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"taperkrig:{name}")


def new_context():
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    return context


def run(name, layer, log=None, **parameters):
    context, log = new_context(), log or Log()
    parameters = {"INPUT": layer, "FIELD": "zinc", **parameters}
    accepted, reason = algorithm(name).checkParameterValues(parameters, context)
    assert accepted, reason
    results, _ = algorithm(name).run(parameters, context, log, {}, False)
    return SimpleNamespace(results=results, log=log, context=context)


def krige(layer, **parameters):
    return run("krige", layer, **{"CELL_SIZE": 50, "OUTPUT": "TEMPORARY_OUTPUT", **parameters})


def load_results(done):
    """What the dialog does after a run. Returns the project's layers by name."""
    from processing.gui.Postprocessing import handleAlgorithmResults

    handleAlgorithmResults(algorithm("krige"), done.context, done.log)
    return {layer.name(): layer for layer in QgsProject.instance().mapLayers().values()}


def raster(path):
    dataset = gdal.Open(str(path))
    band = dataset.GetRasterBand(1)
    return SimpleNamespace(
        values=band.ReadAsArray(),
        geotransform=dataset.GetGeoTransform(),
        crs=dataset.GetSpatialRef(),
        description=band.GetDescription(),
        nodata=band.GetNoDataValue(),
        structure=dataset.GetMetadata("IMAGE_STRUCTURE"),
        facts=json.loads(dataset.GetMetadataItem("TAPERKRIG_MODEL") or "{}"),
    )


def largest_error(path):
    """Against the true surface, away from the edges."""
    found = raster(path)
    west, size, _, north, _, _ = found.geotransform
    rows, columns = np.indices(found.values.shape) + 0.5
    errors = found.values - surface(west + size * columns, north - size * rows)
    return np.abs(errors[4:-4, 4:-4]).max()


def command(*arguments):
    subprocess.run([sys.executable, "-m", "taperkrig", *map(str, arguments)], check=True)
