"""Barriers and secondary variables in QGIS give the command's maps."""

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem as Crs
from qgis.core import QgsCoordinateTransform, QgsGeometry, QgsProcessingException, QgsProject
from qgis_support import (
    SOUTH,
    UTM,
    WEST,
    command,
    krige,
    measurements,
    memory_layer,
    points,
    raster,
    run,
    saved,
)

CORNERS = [
    (0, 0),
    (1000, 0),
    (1000, 1000),
    (520, 1000),
    (520, 250),
    (480, 250),
    (480, 1000),
    (0, 1000),
]


def text(corners):
    return ", ".join(f"{WEST + x} {SOUTH + y}" for x, y in corners)


LAKE = f"Polygon(({text([*CORNERS, CORNERS[0]])}))"
FAULT = f"LineString({text([(500, 250), (500, 1500)])})"


def jumping():
    rows = [
        (
            f"Point({x} {y})",
            round(float(np.arctan2(WEST + 500 - x, SOUTH + 250 - y)) + value / 5, 4),
        )
        for x, y, value in measurements(120)
    ]
    return memory_layer(rows)


def assert_as_command(done, layer, folder, *options):
    command("krige", saved(layer, folder / "a.gpkg"), "--field", "zinc", "--cell-size", 50,
            "-o", folder / "a.tif", "-q", *options)  # fmt: skip
    own, other = raster(done.results["OUTPUT"]), raster(folder / "a.tif")
    assert own.geotransform == pytest.approx(other.geotransform)
    np.testing.assert_allclose(own.values, other.values, atol=0.01)


@pytest.mark.parametrize(
    ("name", "shape", "kind"), [("within", LAKE, "Polygon"), ("barriers", FAULT, "LineString")]
)
def test_a_layer_in_another_crs_parts_the_map(name, shape, kind, tmp_path):
    geometry, systems = QgsGeometry.fromWkt(shape), map(Crs, (UTM, "EPSG:4326"))
    geometry.transform(QgsCoordinateTransform(*systems, QgsProject.instance()))
    outline = memory_layer([(geometry.asWkt(), 1.0)], kind, crs="EPSG:4326")
    done = krige(jumping(), **{name.upper(): outline})
    assert "that they stop is" in done.log.text
    assert np.nanmax(abs(np.diff(raster(done.results["OUTPUT"]).values[2]))) > 4
    assert_as_command(done, jumping(), tmp_path, f"--{name}", saved(outline, tmp_path / "b.gpkg"))


def test_a_table_of_wkt_serves_and_the_model_keeps_the_shore(tmp_path):
    table = memory_layer([(None, "lake", LAKE)], "None", "field=name:string&field=shape:string")
    model = run("fit", jumping(), WITHIN=table, OUTPUT=str(tmp_path / "a.tkm")).results["OUTPUT"]
    done = run("predict", None, MODEL=model, CELL_SIZE=20, OUTPUT="TEMPORARY_OUTPUT")
    assert np.isnan(raster(done.results["OUTPUT"]).values[:30, 24:26]).all()


def readings():
    return [(f"Point({x} {y})", round(50 - 3 * value, 4)) for x, y, value in measurements(200)[15:]]


def test_a_secondary_field_and_a_secondary_layer_give_the_commands_map(tmp_path):
    own = [(f"Point({x} {y})", value, None) for x, y, value in measurements(15)]
    both = memory_layer(
        own + [(place, None, value) for place, value in readings()],
        fields="field=zinc:double&field=ec:double",
    )
    sensor = memory_layer(readings(), fields="field=ec:double")
    for done in (
        krige(both, SECONDARY=["ec"]),
        krige(points(15), SECONDARY_LAYER=sensor, SECONDARY_LAYER_FIELDS=["ec"]),
    ):
        assert "Secondary variable ec: 185 points, correlation -" in done.log.text
        assert_as_command(done, both, tmp_path, "--secondary", "ec", "--overwrite")


def test_time_a_shore_tracks_a_secondary_layer_and_a_covariate_work_as_in_the_command(tmp_path):
    def seen(x, y, day):
        return float(np.arctan2(WEST + 500 - x, SOUTH + 250 - y) + np.sin(day))

    stops = [(x, y, row % 3, row % 6) for row, (x, y, _) in enumerate(measurements(150))]
    depths = np.random.default_rng(1).uniform(0, 2, 60).round(3).tolist()
    own = memory_layer(
        [
            (f"Point({x} {y})", round(seen(x, y, day) + depth + trip % 2 / 2, 4), day, trip, depth)
            for (x, y, day, trip), depth in zip(stops, depths)
        ],
        fields="field=zinc:double&field=day:integer&field=trip:integer&field=depth:double",
    )
    sensor = memory_layer(
        [(f"Point({x} {y})", round(50 - 3 * seen(x, y, day), 4), day) for x, y, day, _ in stops],
        fields="field=ec:double&field=day:integer",
    )
    lake = memory_layer([(LAKE, 1.0)], "Polygon")
    banks = memory_layer(
        [(f"Point({WEST + x} {SOUTH + 900})", 1, 1.0) for x in (470, 530)],
        fields="field=day:integer&field=depth:double",
    )
    done = run(
        "krigeatpoints", own, TARGETS=banks, TIME="day", TRACK="trip", COVARIATE=["depth"],
        WITHIN=lake, SECONDARY_LAYER=sensor, SECONDARY_LAYER_FIELDS=["ec"],
        OUTPUT=str(tmp_path / "own.csv"),
    )  # fmt: skip
    for words in ("Range in time", "that they stop is", "Tracks: 6", "variable ec", "Covariate de"):
        assert words in done.log.text
    command("krige", saved(own, tmp_path / "a.gpkg"), "--field", "zinc", "--time", "day",
            "--track", "trip", "--covariate", "depth", "--within", saved(lake, tmp_path / "b.gpkg"),
            "--secondary-layer", saved(sensor, tmp_path / "c.gpkg"), "ec", "-q",
            "--at", saved(banks, tmp_path / "d.gpkg"), "-o", tmp_path / "other.csv")  # fmt: skip
    found, expected = (
        np.genfromtxt(tmp_path / name, delimiter=",", names=True)["prediction"]
        for name in ("own.csv", "other.csv")
    )
    np.testing.assert_allclose(found, expected, atol=0.01)
    truth = [seen(WEST + x, SOUTH + 900, 1) + 1.25 for x in (470, 530)]
    np.testing.assert_allclose(found, truth, atol=0.5)


def test_mistakes_are_named_as_in_the_dialog():
    sensor = memory_layer(readings(), fields="field=ec:double")
    with pytest.raises((QgsProcessingException, AssertionError), match="Fields of the secondary"):
        krige(points(), SECONDARY_LAYER=sensor)
    with pytest.raises(QgsProcessingException, match="Barriers.* holds no lines"):
        krige(points(), BARRIERS=sensor)
