"""The algorithms around a saved model, against the core that they wrap."""

from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingOutputHtml,
    QgsProcessingUtils,
    QgsRasterLayer,
)
from qgis_support import (
    SOUTH,
    UTM,
    WEST,
    algorithm,
    command,
    load_results,
    loaded,
    measurements,
    memory_layer,
    points,
    raster,
    run,
    saved,
)
from scipy.stats import norm

GRID = {"CELL_SIZE": 100, "EXTENT": f"{WEST},{WEST + 1000},{SOUTH},{SOUTH + 1000} [{UTM}]"}
COLUMNS, ROWS = np.meshgrid(np.arange(10) + 0.5, np.arange(10) + 0.5)
CENTRES = np.column_stack([WEST + 100 * COLUMNS.ravel(), SOUTH + 1000 - 100 * ROWS.ravel()])
EXAMPLE = Path(__file__).parents[2] / "plugin" / "models" / "risk_areas.model3"


@pytest.fixture(scope="module")
def model_file(application, tmp_path_factory):
    return run("fit", points(), OUTPUT=str(tmp_path_factory.mktemp("fit") / "a.tkm")).results[
        "OUTPUT"
    ]


@pytest.fixture(scope="module")
def model(model_file):
    from taperkrig_qgis.core.kriging.predictor import Predictor
    from taperkrig_qgis.core.model import Model
    from taperkrig_qgis.core.storage.reader import read_model

    return Model(Predictor(read_model(Path(model_file))))


def use(name, model_file, **parameters):
    return run(name, None, **{"MODEL": model_file, "OUTPUT": "TEMPORARY_OUTPUT", **parameters})


def bands(done, name="OUTPUT"):
    return gdal.Open(done.results[name]).ReadAsArray().reshape(-1, 100)


def features(done):
    return list(
        QgsProcessingUtils.mapLayerFromString(done.results["OUTPUT"], done.context).getFeatures()
    )


def test_predict_from_either_front_ends_model_gives_the_map_of_krige(model_file, tmp_path):
    other = tmp_path / "b.tkm"
    command("fit", saved(points(), tmp_path / "a.gpkg"), "--field", "zinc", "-o", other, "--quiet")
    outputs = {"OUTPUT": "TEMPORARY_OUTPUT", "OUTPUT_SD": "TEMPORARY_OUTPUT"}
    expected = run("krige", points(), **GRID, **outputs)
    for path in (model_file, str(other)):
        for name in outputs:
            found = bands(use("predict", path, **GRID, **outputs), name)
            np.testing.assert_allclose(found, bands(expected, name), rtol=1e-5)
    command("predict", model_file, "-o", tmp_path / "a.tif", "--quiet")
    assert raster(tmp_path / "a.tif").facts["points"] == 60


def test_info(model_file, model):
    results = use("info", model_file).results
    assert (results["POINTS"], results["SUMMARY"]) == (60, model.summary())
    assert results["NUGGET_SD"] == model.facts()["nugget_sd"]


def test_risk_maps(model_file, model):
    kriged = model.predict(CENTRES)
    exceedance = bands(use("exceedance", model_file, THRESHOLD="10 10.5", **GRID))
    expected = norm.sf([[10], [10.5]], kriged.prediction, kriged.sd)
    np.testing.assert_allclose(exceedance, expected, atol=1e-6)
    quantile = bands(use("quantiles", model_file, QUANTILE="0.9", **GRID))[0]
    np.testing.assert_allclose(quantile, norm.ppf(0.9, kriged.prediction, kriged.sd), rtol=1e-6)


def test_components_add_up(model_file, model):
    found = bands(use("components", model_file, **GRID))
    assert len(found) == 3
    np.testing.assert_allclose(found.sum(axis=0), model.predict(CENTRES).prediction, rtol=1e-6)


def test_simulations_are_seeded_and_spread_as_the_sd(model_file, model):
    first, again, other = (
        bands(use("simulate", model_file, REALISATIONS=40, SEED=seed, **GRID)) for seed in (1, 1, 2)
    )
    assert (first == again).all() and (first != other).any()
    kriged = model.predict(CENTRES)
    assert np.std((first - kriged.prediction) / kriged.sd) == pytest.approx(1, abs=0.15)


def test_points_get_probabilities_and_quantiles(model_file, model):
    targets = memory_layer([(f"Point({x} {y})", 7) for x, y in CENTRES[:3]])
    found = features(
        use("predictatpoints", model_file, TARGETS=targets, THRESHOLD="10", QUANTILE="0.5")
    )
    kriged = model.predict(CENTRES[:3])
    expected = [[7] * 3, kriged.prediction, kriged.sd, kriged.exceedance(10), kriged.prediction]
    np.testing.assert_allclose(
        [row.attributes() for row in found], np.transpose(expected), atol=1e-9
    )


def test_polygon_means_and_cell_averages(model_file, model):
    def square(west, south, side):
        corners = [(0, 0), (side, 0), (side, side), (0, side), (0, 0)]
        return "(" + ",".join(f"{WEST + west + x} {SOUTH + south + y}" for x, y in corners) + ")"

    shapes = [
        (f"MultiPolygon(({square(0, 900, 100)}))", 1),
        (None, 2),
        (f"MultiPolygon(({square(200, 200, 400)},{square(300, 300, 200)}))", 3),
    ]
    done = use("polygonmeans", model_file, POLYGONS=memory_layer(shapes, "MultiPolygon"))
    cell, nothing, ring = features(done)
    assert "1 polygons have no mean" in done.log.text
    assert not nothing["prediction"] and ring.geometry().area() == 120_000

    nodes = np.indices((40, 40)).reshape(2, -1).T * 10 + 205.0
    kriged = model.predict(
        nodes[abs(nodes - 400).max(axis=1) > 100] + [WEST, SOUTH], filter_noise=True
    )
    assert ring["prediction"] == pytest.approx(kriged.prediction.mean(), abs=0.003)
    assert 0 < ring["sd"] < kriged.sd.mean()
    averages = use("predict", model_file, CELL_AVERAGE=True, **GRID)
    assert bands(averages)[0, 0] == pytest.approx(cell["prediction"], abs=0.003)


def test_validation_gives_numbers_and_styled_residuals(model_file, model):
    done = use("validate", model_file, SCHEME=2, FOLDS=3, OUTPUT=loaded())
    expected = model.validate("blocks", folds=3)
    for name in ("rmse", "mae", "bias", "crps", "coverage"):
        assert done.results[name.upper()] == pytest.approx(expected.scores[name])
    np.testing.assert_allclose([row["residual"] for row in features(done)], expected.residual)
    renderer = load_results(done)["zinc: residuals"].renderer()
    classes = renderer.ranges()
    assert renderer.classAttribute() == "residual"
    assert classes[0].lowerValue() == -classes[-1].upperValue()
    assert "OUTPUT" not in use("validate", model_file, OUTPUT=None).results


def test_probabilities_load_with_a_ramp_from_0_to_1(model_file):
    done = use("exceedance", model_file, THRESHOLD="100", OUTPUT=loaded(), **GRID)
    renderer = load_results(done)["zinc: probability above 100"].renderer()
    assert (renderer.classificationMin(), renderer.classificationMax()) == (0, 1)


def test_compare():
    done = run("compare", points(), METHODS=[0, 2], FOLDS=3)
    assert done.results["BEST_METHOD"] == "auto"
    assert "2. taper" in done.log.text
    assert 0 < done.results["RMSE"] < 0.3


def test_the_report_goes_to_the_results_viewer(model_file):
    done = use("report", model_file)
    assert "Kriging report: zinc" in Path(done.results["OUTPUT"]).read_text()
    report = algorithm("report")
    assert isinstance(report.outputDefinition("OUTPUT"), QgsProcessingOutputHtml)


def test_covariates_and_errors_give_the_commands_map(project, tmp_path):
    height = tmp_path / "height.tif"
    cells = np.random.default_rng(1).integers(0, 50, (10, 10))
    dataset = gdal.GetDriverByName("GTiff").Create(str(height), 10, 10, 1, gdal.GDT_Int16)
    dataset.SetGeoTransform((WEST, 100, 0, SOUTH + 1000, 0, -100))
    dataset.SetProjection(points().crs().toWkt())
    dataset.GetRasterBand(1).SetNoDataValue(int(cells[0, 0]))
    dataset.GetRasterBand(1).SetScale(0.1)
    dataset.GetRasterBand(1).WriteArray(cells)
    del dataset
    rows = [
        (f"Point({x} {y})", value, 0.01 * (1 + i % 5))
        for i, (x, y, value) in enumerate(measurements())
    ]
    source = saved(
        memory_layer(rows, fields="field=zinc:double&field=error:double"), tmp_path / "a.gpkg"
    )
    # Owned by the project: PyQGIS keeps a raised error's frames, and their layers, until too late.
    layers = [project.addMapLayer(QgsRasterLayer(str(height), "height"))]
    settings = {"COVARIATE_RASTER": layers, "OUTPUT": "TEMPORARY_OUTPUT", "TEMPLATE": str(height)}
    done = run("krige", source, ERROR_FIELD="error", **settings)
    options = ["--covariate-raster", "height", height, "--error-field", "error", "--like", height]
    command("krige", source, "--field", "zinc", *options, "-o", tmp_path / "b.tif", "--quiet")
    found = raster(done.results["OUTPUT"]).values
    np.testing.assert_allclose(found, raster(tmp_path / "b.tif").values, rtol=1e-5)
    assert (np.isnan(found) == (cells == cells[0, 0])).all()
    assert "Covariates: no clear effect" in done.log.text  # the heights are random

    fitted = run("fit", source, COVARIATE_RASTER=layers, OUTPUT="TEMPORARY_OUTPUT").results[
        "OUTPUT"
    ]
    project.takeMapLayer(layers[0])  # or the model would find it there
    with pytest.raises(QgsProcessingException, match="height at every cell.*“Covariate rasters”"):
        use("predict", fitted)
    project.addMapLayer(layers[0])
    with pytest.raises(QgsProcessingException, match="is an input"):
        use("predict", fitted, COVARIATE_RASTER=layers, OUTPUT=str(height))


def test_a_categorical_field_is_taken_from_the_targets():
    rows = [
        (f"Point({x} {y})", v + 5 * (i % 2), 7 * (i % 2))
        for i, (x, y, v) in enumerate(measurements())
    ]
    fields, place = "field=zinc:double&field=soil:integer", f"Point({WEST + 500} {SOUTH + 500})"
    targets = memory_layer([(place, 0), (place, 7)], fields="field=SOIL:integer")
    settings = {"COVARIATE": ["soil"], "CATEGORICAL": "soil", "OUTPUT": "TEMPORARY_OUTPUT"}
    low, high = features(
        run("krigeatpoints", memory_layer(rows, fields=fields), TARGETS=targets, **settings)
    )
    assert high["prediction"] - low["prediction"] == pytest.approx(5, abs=0.05)


def test_bad_input_is_refused_with_the_reason(model_file, tmp_path):
    damaged = tmp_path / "a.tkm"
    damaged.write_bytes(Path(model_file).read_bytes()[:200])
    for name, path, parameters, words in [
        ("predict", str(damaged), {}, "is damaged"),
        ("quantiles", model_file, {"QUANTILE": "90"}, "between 0 and 1"),
        ("exceedance", model_file, {"THRESHOLD": " "}, "at least one number in “Thresholds”"),
        ("report", model_file, {"OUTPUT": model_file}, "is an input"),
    ]:
        with pytest.raises(QgsProcessingException, match=words):
            use(name, path, **parameters)


def test_the_example_model_is_complete():
    from qgis.analysis import QgsNativeAlgorithms

    registry, example = QgsApplication.processingRegistry(), QgsProcessingModelAlgorithm()
    if registry.providerById("native") is None:
        registry.addProvider(QgsNativeAlgorithms())
    assert example.fromFile(str(EXAMPLE))
    assert example.validate() == (True, [])


def test_the_example_model_runs_through_qgis_process(stock_qgis, tmp_path):
    outputs = {
        "predict:prediction": "a.tif",
        "exceedance:probability": "b.tif",
        "classify:risk": "c.tif",
    }
    arguments = [f"{name}={tmp_path / file}" for name, file in outputs.items()]
    arguments += [f"points={saved(points(), tmp_path / 'a.gpkg')}", "field=zinc", "threshold=10.5"]
    done = stock_qgis("qgis_process", "run", EXAMPLE, "--", *arguments)
    assert done.returncode == 0, done.stderr
    prediction, probability, risk = (raster(tmp_path / file).values for file in outputs.values())
    assert 0.1 < np.mean(prediction > 10.5) < 0.9
    np.testing.assert_array_equal(probability > 0.5, prediction > 10.5)
    np.testing.assert_array_equal(risk, (probability > 0.1).astype(int) + (probability > 0.9))


@pytest.mark.parametrize(("cell_size", "status"), [(100, 0), (1e-6, 1)])
def test_qgis_process_ends_cleanly_with_a_covariate_raster(stock_qgis, tmp_path, cell_size, status):
    height = run("krige", points(), OUTPUT=str(tmp_path / "height.tif"), **GRID).results["OUTPUT"]
    arguments = [f"INPUT={saved(points(), tmp_path / 'a.gpkg')}", "FIELD=zinc"]
    arguments += [f"COVARIATE_RASTER={height}", f"CELL_SIZE={cell_size}", "OUTPUT=a.tif"]
    done = stock_qgis("qgis_process", "run", "taperkrig:krige", "--", *arguments)
    assert done.returncode == status, done.stderr
    assert status or "Covariate height" in done.stdout
