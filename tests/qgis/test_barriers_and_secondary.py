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


def test_mistakes_are_named_as_in_the_dialog():
    sensor = memory_layer(readings(), fields="field=ec:double")
    with pytest.raises((QgsProcessingException, AssertionError), match="Fields of the secondary"):
        krige(points(), SECONDARY_LAYER=sensor)
    with pytest.raises(QgsProcessingException, match="Barriers.* holds no lines"):
        krige(points(), BARRIERS=sensor)
