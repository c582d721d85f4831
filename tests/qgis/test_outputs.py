"""Outputs are whole or absent, and never cost the user other data."""

import csv
import resource
import signal
import threading
from contextlib import contextmanager

import numpy as np
import pytest
from osgeo import gdal
from platforms import held_open
from qgis.core import (
    NULL,
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingException,
    QgsProperty,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEventLoop, Qt
from qgis_support import (
    SOUTH,
    WEST,
    Log,
    algorithm,
    krige,
    load_results,
    loaded,
    measurements,
    memory_layer,
    new_context,
    points,
    raster,
    run,
    saved,
    surface,
)


def at_points(output, targets=None, source=None, **parameters):
    targets = points(5) if targets is None else targets
    return run("krigeatpoints", source or points(), TARGETS=targets, OUTPUT=output, **parameters)


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def cancelling_at(percent):
    log = Log()
    log.progressChanged.connect(lambda done: done >= percent and log.cancel())
    return log


@contextmanager
def disk_full_after(size):
    before, handler = resource.getrlimit(resource.RLIMIT_FSIZE), signal.getsignal(signal.SIGXFSZ)
    signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)
        signal.signal(signal.SIGXFSZ, handler)


def test_either_raster_can_be_skipped():
    assert list(krige(points()).results) == ["OUTPUT"]
    results = krige(points(), OUTPUT=None, OUTPUT_SD="TEMPORARY_OUTPUT").results
    assert list(results) == ["OUTPUT_SD"]
    assert raster(results["OUTPUT_SD"]).description == "zinc: standard deviation"


def test_it_runs_as_a_background_task_with_rising_progress(tmp_path):
    log, context, seen, loop = Log(), new_context(), [], QEventLoop()
    log.progressChanged.connect(
        lambda done: seen.append((done, threading.get_ident())), Qt.ConnectionType.DirectConnection
    )
    parameters = {"INPUT": points(), "FIELD": "zinc", "OUTPUT": str(tmp_path / "a.tif")}
    registered = QgsApplication.processingRegistry().algorithmById("taperkrig:krige")
    task = QgsProcessingAlgRunnerTask(registered, parameters, context, log)
    task.executed.connect(loop.quit)
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    progress, threads = zip(*seen)
    assert threading.get_ident() not in threads
    assert list(progress) == sorted(progress) and len(progress) > 4
    assert progress[-1] == pytest.approx(100)
    assert list(contents(tmp_path)) == ["a.tif"]


@pytest.mark.parametrize("percent", [1, 10, 99])
def test_cancel_leaves_the_folder_as_it_was_and_loads_nothing(tmp_path, percent):
    (tmp_path / "a.tif").write_bytes(b"earlier")
    outputs = {"OUTPUT": loaded(tmp_path / "a.tif"), "OUTPUT_SD": loaded(tmp_path / "b.tif")}
    done = krige(points(), log=cancelling_at(percent), **outputs)
    assert "Cancelled" in done.log.text
    assert contents(tmp_path) == {"a.tif": b"earlier"}
    assert not done.context.layersToLoadOnCompletion()


def test_cancel_while_writing_points_keeps_the_earlier_file(tmp_path):
    (tmp_path / "a.csv").write_bytes(b"earlier")
    done = at_points(str(tmp_path / "a.csv"), log=cancelling_at(99))
    assert "Cancelled" in done.log.text
    assert contents(tmp_path) == {"a.csv": b"earlier"}


@pytest.mark.parametrize("raising", [False, True])
def test_a_full_disk_keeps_the_earlier_raster(tmp_path, raising):
    (tmp_path / "a.tif").write_bytes(b"earlier")
    layer, before = points(), gdal.GetUseExceptions()
    (gdal.UseExceptions if raising else gdal.DontUseExceptions)()
    try:
        with pytest.raises(QgsProcessingException, match="Cannot write"), disk_full_after(50_000):
            krige(layer, CELL_SIZE=4, OUTPUT=str(tmp_path / "a.tif"))
    finally:
        (gdal.UseExceptions if before else gdal.DontUseExceptions)()
    assert contents(tmp_path) == {"a.tif": b"earlier"}


@pytest.mark.parametrize("name", ["a.csv", "a.shp", "a.gpkg", "a.geojson", "a.xlsx", "a.ods"])
def test_a_full_disk_leaves_no_points_file(tmp_path, name):
    source, targets = points(), points(4000)
    with pytest.raises(QgsProcessingException, match="Cannot write"), disk_full_after(100_000):
        at_points(str(tmp_path / name), targets, source)
    assert not contents(tmp_path)


def test_bad_paths_are_refused_before_the_fit(tmp_path):
    template = krige(points(), OUTPUT=str(tmp_path / "a.tif")).results["OUTPUT"]
    before = contents(tmp_path)
    for words, parameters in {
        "is an input": {"OUTPUT": template, "TEMPLATE": template, "CELL_SIZE": None},
        "Two outputs": {"OUTPUT": template, "OUTPUT_SD": template},
        "does not exist": {"OUTPUT": str(tmp_path / "nowhere" / "a.tif")},
        "written as GeoTIFF": {"OUTPUT": str(tmp_path / "a.png")},
    }.items():
        log = Log()
        with pytest.raises(QgsProcessingException, match=words):
            krige(points(), log=log, **parameters)
        assert not log.lines
    assert contents(tmp_path) == before


@pytest.mark.parametrize("name", [None, "a.gpkg", "a.shp"])
def test_every_target_is_written_in_order(tmp_path, name):
    x, y = WEST + 400, SOUTH + 500
    rows = [(f"MultiPoint(({x} {y}), ({x + 200} {y}))", 1, "a"), (None, 2, "b")]
    targets = memory_layer(rows, "MultiPoint", "field=fid:integer&field=SD:string")
    done = at_points(loaded(tmp_path / name) if name else loaded(), targets)
    features = list(load_results(done)["zinc: prediction"].getFeatures())
    assert [each["SD_2"] for each in features] == ["a", "a", "b"]
    first, second, third = (each["prediction"] for each in features)
    assert [first, second] == pytest.approx(surface(np.array([x, x + 200]), y), abs=0.1)
    assert third == NULL
    assert features[1].geometry().asPoint().x() == x + 200
    assert "1 targets have no location" in done.log.text


def test_a_target_that_cannot_be_reprojected_does_not_spoil_the_others():
    rows = [("Point(3.005 45.157)", 1), ("Point(3 95)", 2), ("Point(3.006 45.157)", 3)]
    done = at_points(loaded(), memory_layer(rows, crs="EPSG:4326"))
    features = load_results(done)["zinc: prediction"].getFeatures()
    assert [each["sd"] == NULL for each in features] == [False, True, False]


def test_exact_gives_the_measurements_back():
    layer = load_results(at_points(loaded(), points(), EXACT=True))["zinc: prediction"]
    found = [each["prediction"] for each in layer.getFeatures()]
    assert found == pytest.approx([value for _, _, value in measurements()], rel=1e-9)


def test_text_in_a_csv_is_not_a_formula(tmp_path):
    rows = [(f"Point({WEST + 9} {SOUTH + 99})", text) for text in ("=1+1", "-3.5")]
    at_points(str(tmp_path / "a.csv"), memory_layer(rows, fields="field=note:string"))
    with open(tmp_path / "a.csv") as file:
        assert [row["note"] for row in csv.DictReader(file)] == ["'=1+1", "-3.5"]


def test_a_geopackage_keeps_its_other_layers(tmp_path):
    path = saved(points(7), tmp_path / "a.gpkg", "other")
    other = QgsVectorLayer(f"{path}|layername=other")
    at_points(path, points(3))
    layer = load_results(at_points(loaded(path)))["zinc: prediction"]
    assert (layer.featureCount(), layer.source()) == (5, f"{path}|layername=a")
    other.reload()
    assert len(list(other.getFeatures())) == 7


def test_a_full_disk_keeps_the_layer_that_was_to_be_replaced(tmp_path):
    path = saved(points(4000), tmp_path / "a.gpkg", "other")
    at_points(path, points(3))
    source, targets = points(), points(1500)
    room = (tmp_path / "a.gpkg").stat().st_size + 20_000  # enough for the draft alone
    with pytest.raises(QgsProcessingException, match="Cannot write"), disk_full_after(room):
        at_points(path, targets, source)
    # No local holds a layer: PyQGIS keeps the frames of a raised error until after QGIS has ended.
    layers = (QgsVectorLayer(f"{path}|layername={name}") for name in ("a", "other"))
    assert [len(list(layer.getFeatures())) for layer in layers] == [3, 4000]


@pytest.mark.parametrize("room", [120_000, 160_000, 250_000])
def test_a_disk_that_fills_while_the_old_layer_goes_keeps_it(tmp_path, room):
    path = at_points(str(tmp_path / "a.gpkg"), points(4000)).results["OUTPUT"]
    before = contents(tmp_path)
    with pytest.raises(QgsProcessingException, match="Cannot write"), disk_full_after(room):
        at_points(path, points(3))
    assert contents(tmp_path) == before


@pytest.mark.parametrize("suffix", ["geojsonl", "fgb", "kml", "gml", "sqlite", "xlsx", "tab"])
def test_other_formats_get_every_row(tmp_path, suffix):
    path = at_points(str(tmp_path / f"a.{suffix}")).results["OUTPUT"]
    assert len(list(QgsVectorLayer(path).getFeatures())) == 5


def test_a_file_that_is_no_geopackage_is_not_replaced_by_one(tmp_path):
    (tmp_path / "a.gpkg").write_bytes(b"damaged, or locked by another program")
    before = contents(tmp_path)
    with pytest.raises(QgsProcessingException, match="Cannot write"):
        at_points(str(tmp_path / "a.gpkg"))
    assert contents(tmp_path) == before


def test_two_jobs_at_once_each_add_their_layer_to_a_new_geopackage(tmp_path):
    registered = QgsApplication.processingRegistry().algorithmById("taperkrig:krigeatpoints")
    path, both, ended, loop = tmp_path / "a.gpkg", threading.Barrier(2), [], QEventLoop()
    held = []
    for name in ("one", "two"):
        output = f"ogr:dbname='{path}' table=\"{name}\" (geom)"
        parameters = {"INPUT": points(), "FIELD": "zinc", "TARGETS": points(500), "OUTPUT": output}
        log, context, waits = Log(), new_context(), iter([lambda: both.wait(60)])
        log.progressChanged.connect(
            lambda done, waits=waits: done > 99 and next(waits, int)(),
            Qt.ConnectionType.DirectConnection,
        )
        task = QgsProcessingAlgRunnerTask(registered, parameters, context, log)
        task.executed.connect(
            lambda is_done, _: ended.append(is_done) or (ended[1:] and loop.quit())
        )
        held.append((parameters, log, context))
        QgsApplication.taskManager().addTask(task)
    loop.exec()
    counts = [QgsVectorLayer(f"{path}|layername={name}").featureCount() for name in ("one", "two")]
    assert ended == [True, True] and counts == [500, 500]


def test_points_can_be_appended_to_a_layer(tmp_path):
    path = saved(points(7), tmp_path / "a.gpkg")
    mapping, existing = QgsRemappingSinkDefinition(), QgsVectorLayer(path)
    mapping.setDestinationFields(existing.fields())
    mapping.setDestinationWkbType(existing.wkbType())
    mapping.addMappedField("zinc", QgsProperty.fromField("prediction"))
    output = loaded(path)
    output.setRemappingDefinition(mapping)
    at_points(output)
    values = [each["zinc"] for each in QgsVectorLayer(path).getFeatures()]
    assert values[7:] == pytest.approx([value for _, _, value in measurements()[:5]], abs=0.1)


def test_a_named_table_may_join_its_input_but_not_replace_it(tmp_path):
    path = saved(points(), tmp_path / "a.gpkg", "samples")
    table = f"ogr:dbname='{path}' table=\"{{}}\" (geom)".format
    for output in (path, table("Samples")):
        with pytest.raises(QgsProcessingException, match="is an input"):
            at_points(output, source=path)
    done = at_points(table("kriged"), source=path)
    assert QgsVectorLayer(done.results["OUTPUT"]).featureCount() == 5
    assert QgsVectorLayer(f"{path}|layername=samples").featureCount() == 60


def test_a_loaded_raster_is_refused_where_it_is_locked_but_a_geopackage_is_not(tmp_path):
    raster_file = krige(points(), OUTPUT=str(tmp_path / "a.tif")).results["OUTPUT"]
    with held_open(raster_file), pytest.raises(QgsProcessingException, match="remove the layer"):
        krige(points(), OUTPUT=raster_file)
    package = saved(points(), tmp_path / "project.gpkg", "wells")
    with held_open(package):
        done = run("krigeatpoints", points(), TARGETS=points(5), OUTPUT=package)
    assert QgsVectorLayer(done.results["OUTPUT"]).featureCount() == 5


def test_batch_mode_runs_each_row(tmp_path, project):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    layer = project.addMapLayer(points())
    rows = [
        {"INPUT": layer.id(), "FIELD": "zinc", "CELL_SIZE": size, "OUTPUT": str(tmp_path / name)}
        for size, name in ((50, "fine.tif"), (100, "coarse.tif"))
    ]
    dialog = BatchAlgorithmDialog(algorithm("krige"))
    panel = dialog.mainWidget()
    for index, row in enumerate(rows):
        if index >= panel.batchRowCount():
            panel.addRow()
        for wrapper in filter(None, panel.wrappers[index]):
            if (name := wrapper.parameterDefinition().name()) in row:
                wrapper.setParameterValue(row[name], new_context())
        panel.tblParameters.cellWidget(index + 1, panel.parameter_to_column["OUTPUT"]).setValue(
            row["OUTPUT"]
        )
    dialog.show()  # a hidden one deletes itself when a task ends
    dialog.runAlgorithm()
    # Newer releases run the rows as tasks, one after another, and return at once.
    while not dialog.runButton().isEnabled() or QgsApplication.taskManager().countActiveTasks():
        QgsApplication.processEvents()
    sip.delete(dialog)  # left to the garbage collector, its widgets crash when a layer is added
    assert [raster(row["OUTPUT"]).geotransform[1] for row in rows] == [50, 100]
