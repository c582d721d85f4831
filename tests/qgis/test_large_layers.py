"""What makes a large layer as quick in QGIS as on the command line."""

import multiprocessing

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsVectorLayer
from qgis_support import (
    Log,
    algorithm,
    krige,
    memory_layer,
    new_context,
    point_rows,
    points,
    raster,
    saved,
)

# Only in QGIS's own programs does NumPy take its BLAS from what QGIS has loaded.
WATCH_THE_PRODUCTS = """
import sys
import ctypes, collections, numpy as np
from taperkrig_qgis.core.covariance.random_field import random_field
from taperkrig_qgis.core.data.sample import Sample, Targets
from taperkrig_qgis.core.fitting.fit import fit_model
from taperkrig_qgis.core.options.table import FitOptions
from taperkrig_qgis.core.runtime import lapack, products
from taperkrig_qgis.core.runtime.run import Run
from taperkrig_qgis.core.kriging.predictor import Predictor

class Place(ctypes.Structure):
    _fields_ = [("file", ctypes.c_char_p), ("rest", ctypes.c_void_p * 3)]

def home(library, name):
    place = Place()
    ctypes.CDLL(None).dladdr(getattr(library, name), ctypes.byref(place))
    return place.file.decode()

from scipy.linalg import cython_blas
first = ctypes.CDLL(None)  # whose symbols come first
scipys = home(first if hasattr(first, "dgemm_") else ctypes.CDLL(cython_blas.__file__), "dgemm_")
assert type(lapack.routines()) is lapack.DirectRoutines

work = collections.Counter()
for kind in (lapack.ScipyRoutines, lapack.DirectRoutines):
    def counted(self, first, second, out, *rest, multiply=kind.multiply):
        work[sys._getframe(2).f_globals["__name__"].rpartition(".")[2]] += 1
        multiply(self, first, second, out, *rest)
    kind.multiply = counted
random = np.random.default_rng(0)
places = random.random((3000, 2))
values = random_field(places, scales=[0.02, 0.3], variances=[1, 1])
model = fit_model(Sample(places, values), FitOptions(), Run(1))
Predictor(model).predict(Targets(random.random((20000, 2)) ** 3), Run(1))
found = " ".join([scipys, *work])
"""
START_A_HELPER = """
import os
from taperkrig_qgis.core.runtime import run, team
with team.with_team(run.Run(2, processes=True), 1) as own:
    found = own.team.ready(own)[0].call(os.getppid) == os.getpid()
"""


def found_by_qgis_process(stock_qgis, folder, code):
    """Run the code as a script algorithm, and return its variable `found`."""
    (folder / "probe.py").write_text(
        "from qgis.processing import alg\n"
        "@alg(name='probe', label='probe', group='probe', group_label='probe')\n"
        "@alg.output(type=str, name='FOUND', label='found')\n"
        "def probe(*_):\n"
        "    'probe'\n"
        f"    exec({code!r}, names := {{}})\n"
        "    return {'FOUND': str(names['found'])}\n"
    )
    settings = f"[Processing]\nConfiguration\\SCRIPTS_FOLDERS={folder}\n"
    done = stock_qgis("qgis_process", "run", "script:probe", settings=settings)
    assert "FOUND:" in done.stdout, done.stderr
    return done.stdout.partition("FOUND:")[2].split()


def test_large_products_reach_scipys_blas_and_not_that_of_gsl(stock_qgis, tmp_path):
    library, *callers = found_by_qgis_process(stock_qgis, tmp_path, WATCH_THE_PRODUCTS)
    assert "blas" in library and "gsl" not in library
    hot = "dense_kriging local_fields scaled_distances levels system dissection local_system"
    assert set(hot.split()) <= set(callers)


@pytest.fixture
def in_regions(monkeypatch):
    from taperkrig_qgis.core.solver import regions

    for name, value in [("WHOLE_POINTS", 0), ("REGION_POINTS", 700), ("SMALLEST_REGION", 0)]:
        monkeypatch.setattr(regions, name, value)


def watching(seen, cancel=False):
    def look(_):
        seen.update(multiprocessing.active_children())
        if cancel and seen:
            log.cancel()

    log = Log()
    log.progressChanged.connect(look)
    return log


def test_helpers_solve_the_regions_and_give_the_map_of_one_thread(in_regions):
    layer, seen = points(2000), set()
    found = raster(krige(layer, THREADS=2, log=watching(seen)).results["OUTPUT"]).values
    assert len(seen) == 2 and not multiprocessing.active_children()
    np.testing.assert_allclose(found, raster(krige(layer, THREADS=1).results["OUTPUT"]).values)


def test_cancel_ends_the_helpers_and_writes_nothing(in_regions, tmp_path):
    seen = set()
    done = krige(points(2000), THREADS=2, log=watching(seen, True), OUTPUT=str(tmp_path / "a.tif"))
    assert "Cancelled" in done.log.text and seen
    assert not multiprocessing.active_children() and not list(tmp_path.iterdir())


def test_qgis_process_finds_an_interpreter_for_its_helpers(stock_qgis, tmp_path):
    assert found_by_qgis_process(stock_qgis, tmp_path, START_A_HELPER) == ["True"]


def read_both_ways(layer, monkeypatch, names=("zinc",)):
    from taperkrig_qgis.core.runtime.run import Run
    from taperkrig_qgis.plugin.call import Call
    from taperkrig_qgis.plugin.io import features
    from taperkrig_qgis.plugin.io.features import read_table

    monkeypatch.setattr(features, "_FEWEST_FEATURES", 0)
    monkeypatch.setattr(features, "_PROBES", 2)
    call = Call(algorithm("krige"), {"INPUT": layer}, new_context(), Log())
    source = call.layer("Source", "INPUT")
    bulk = features.read_in_bulk(call.layer_behind("INPUT"), source, names, Run())
    return bulk, read_table(source, names, Run())


@pytest.mark.skipif(not hasattr(ogr.Layer, "GetArrowStreamAsNumPy"), reason="GDAL before 3.6")
def test_a_geopackage_read_in_bulk_is_what_qgis_reads(tmp_path, monkeypatch):
    rows = [(*row, number) for number, row in enumerate(point_rows())]
    rows[7], rows[9] = (rows[7][0], None, None), (None, 1.0, 1)  # which is saved as an empty point
    layer = memory_layer(rows, fields="field=zinc:double&field=plot:integer")
    bulk, expected = read_both_ways(
        saved(layer, tmp_path / "a.gpkg"), monkeypatch, ("zinc", "plot")
    )
    np.testing.assert_equal(
        [bulk.ids, bulk.coordinates, bulk.columns],
        [expected.ids, expected.coordinates, expected.columns],
    )


@pytest.mark.parametrize("twist", ["edited", "filtered", "selected", "no geometry", "text"])
def test_anything_but_the_files_plain_points_is_read_through_qgis(
    tmp_path, monkeypatch, project, twist
):
    made = memory_layer(
        point_rows(), fields=f"field=zinc:{'string' if twist == 'text' else 'double'}"
    )
    layer = source = project.addMapLayer(QgsVectorLayer(saved(made, tmp_path / "a.gpkg")))
    if twist == "no geometry":
        file = ogr.Open(str(tmp_path / "a.gpkg"), 1)
        file.ExecuteSQL("UPDATE a SET geom = NULL WHERE fid = 9")
        del file
    if twist == "edited":
        assert layer.startEditing() and layer.changeAttributeValue(9, 1, 5.0)
    if twist == "filtered":
        layer.setSubsetString("zinc > 10")
    if twist == "selected":
        layer.selectByExpression("zinc > 10")
        source = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    assert read_both_ways(source, monkeypatch)[0] is None
    layer.rollBack()
