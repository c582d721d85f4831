"""What newer releases of QGIS ask of a plugin, and where QGIS takes text for HTML."""

import ast
import enum
import importlib
from html.parser import HTMLParser
from pathlib import Path

import pytest
from qgis.core import Qgis, QgsApplication, QgsProcessingException
from qgis.PyQt.QtGui import QTextDocumentFragment
from qgis_support import algorithm, memory_layer, new_context, point_rows, run

PLUGIN = Path(__file__).parents[2] / "plugin"
MARKUP = "<img src=x><b>Zn<5 &amp"


def tags_in(text):
    found, parser = [], HTMLParser()
    parser.handle_starttag = lambda tag, _: found.append(tag)
    parser.feed(text)
    parser.close()
    return found


def marked_up_layer(count=60):
    layer = memory_layer(point_rows(count))
    assert layer.dataProvider().renameAttributes({0: MARKUP})
    layer.updateFields()
    return layer


def test_a_fields_name_stays_text_in_the_summary(tmp_path):
    model = run("fit", marked_up_layer(), FIELD=MARKUP, OUTPUT=str(tmp_path / "a.tkm"))
    summary = run("info", None, MODEL=model.results["OUTPUT"]).results["SUMMARY"]
    assert "< img src=x>< b>Zn<5 &amp" in summary and not tags_in(summary)  # as a batch shows it
    info = algorithm("info")
    logged = info.outputDefinition("SUMMARY").valueAsFormattedString(summary, new_context())[0]
    if Qgis.QGIS_VERSION_INT >= 33600:
        from qgis.core import QgsProcessingFeedback

        feedback = QgsProcessingFeedback()
        feedback.pushFormattedResults(info, new_context(), {"SUMMARY": summary})
        logged = feedback.htmlLog()
    shown = QTextDocumentFragment.fromHtml(logged).toPlainText()
    assert " ".join(summary.split()) in " ".join(shown.split())


def test_a_fields_name_stays_text_in_an_error(tmp_path):
    layer = marked_up_layer(0)
    with pytest.raises(QgsProcessingException, match="img src=x") as caught:
        run("fit", layer, FIELD=MARKUP[:-1], OUTPUT=str(tmp_path / "a.tkm"))
    assert not tags_in(str(caught.value))


def test_only_geotiff_and_netcdf_are_offered_for_rasters():
    provider = QgsApplication.processingRegistry().providerById("taperkrig")
    pairs = provider.supportedOutputRasterLayerFormatAndExtensions()
    pairs = [pair if isinstance(pair, tuple) else (pair.format, pair.extension) for pair in pairs]
    assert pairs == [("GTiff", "tif"), ("GTiff", "tiff"), ("netCDF", "nc")]
    output = provider.algorithm("krige").parameterDefinition("OUTPUT")
    assert output.supportedOutputRasterLayerExtensions() == ["tif", "tiff", "nc"]


def unscoped_enums(source):
    """Such as Qt.ISODate for Qt.DateFormat.ISODate, which is the only spelling under Qt 6."""
    nodes = list(ast.walk(ast.parse(source)))
    classes = {
        name.name: getattr(importlib.import_module(node.module), name.name)
        for node in nodes
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("qgis.")
        for name in node.names
    }
    uses = [
        (node.value.id, node.attr)
        for node in nodes
        if isinstance(node, ast.Attribute) and getattr(node.value, "id", "") in classes
    ]
    members = {f"{owner}.{name}": getattr(classes[owner], name, None) for owner, name in uses}
    return [
        name
        for name, member in members.items()
        if member is None
        or isinstance(member, enum.Enum)
        or (isinstance(member, int) and type(member) is not int)
    ]


def test_every_qt_name_is_spelt_as_qt6_wants():
    sample = "from qgis.PyQt.QtCore import Qt\nQt.ISODate, Qt.DateFormat.ISODate"
    assert unscoped_enums(sample) == ["Qt.ISODate"]
    for path in PLUGIN.rglob("*.py"):
        source = path.read_text("utf-8")
        assert unscoped_enums(source) == [], path
        assert not any(gone in source for gone in ("PyQt5", ".exec_(", "QRegExp")), path
