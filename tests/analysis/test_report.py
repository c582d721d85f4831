"""What the report shows, and in which order."""

import re
from html import unescape

import numpy as np
import pytest
from fields import noisy, uniform
from models import model_of

import taperkrig
from taperkrig.analysis.report.maps import MapFrame
from taperkrig.geometry.crs import Crs
from taperkrig.geometry.grid import overview


def page_of(model, tmp_path, **options):
    taperkrig.report(model, tmp_path / "a.html", overwrite=True, **options)
    return (tmp_path / "a.html").read_text("utf-8")


def headings(page):
    return re.findall(r"<h[23]>(.*?)</h", page)


def test_it_opens_with_the_verdict_and_the_maps_and_ends_with_the_methods(tmp_path):
    page = page_of(model_of("small"), tmp_path)
    assert headings(page) == [
        "Prediction", "Standard deviation", "Data", "Histogram", "Outliers", "Model", "Variogram",
        "Variogram by direction", "Variogram at all scales", "Variance by scale", "Validation",
        "Observed against predicted", "Interval calibration", "Residuals", "Methods",
    ]  # fmt: skip
    opening, *figures = page.split("<figure>")
    assert "The map accounts for most of the variation" in opening
    assert [each.count("<circle") for each in figures[:2]] == [150, 150]
    methods = unescape(page.partition("<h2>Methods")[2])
    assert "from 150 measurements" in methods and "of 150 held-out points" in methods
    assert re.findall(r"<li>(\w+)", methods) == ["Furrer", "Milà", "Romary"]


@pytest.mark.parametrize(("kind", "selects"), [("lasso-em", True), ("taper", False)])
def test_it_draws_only_what_the_method_has(kind, selects, tmp_path):
    found = headings(page_of(model_of(kind), tmp_path))
    assert ("Selected basis functions" in found) == ("Lasso path" in found) == selects


def test_the_methods_name_what_was_done_to_the_values(tmp_path):
    page = page_of(model_of("awkward"), tmp_path)
    methods = page.partition("<h2>Methods")[2]
    for words in (
        "bounded above by 70",
        "treated as censored",
        "contradicted (1)",
        "each of 4 tracks",
    ):
        assert words in methods
    assert re.search(r"<td>-400</td><td>[^<]+</td><td>[^<]+</td><td>\d+% real</td>", page)


@pytest.mark.filterwarnings("ignore::taperkrig.KrigingWarning")
def test_the_verdict_is_blunt_about_noise_and_about_false_confidence(tmp_path):
    noise = taperkrig.fit(uniform(150), noisy(np.zeros(150), 1))
    assert 'doubtful"><p><strong>The map is little better' in page_of(noise, tmp_path)
    sample = model_of("small")._fitted.sample
    sure = taperkrig.fit(sample.coordinates, sample.values, range=0.2, sill=5, nugget=0.5)
    assert "Its standard deviation is too small" in page_of(sure, tmp_path)


@pytest.mark.parametrize(
    ("crs", "box", "metres_across"),
    [
        (Crs(unit="m"), [0, 0, 4000, 3000], 4000),
        (Crs("", True, "m"), [10, 59.9, 10.4, 60.1], 22_239),
    ],
)
def test_the_scale_bar_is_true_and_a_point_lands_where_it_lies(crs, box, metres_across):
    frame = MapFrame(overview(np.array(box, float), crs, 100))
    corner = frame.samples(np.array([[box[2], box[1]], [box[2] + 1, box[1]]], float))
    drawing = frame.svg([frame.picture(np.zeros((2, 2, 4)))])
    x, y, width, height = map(float, re.findall(r'"([\d.]+)"', drawing.partition("<image")[2])[:4])
    (place,) = re.findall(r'cx="([\d.]+)" cy="([\d.]+)"', corner)
    assert list(map(float, place)) == pytest.approx([x + width, y + height], abs=0.11)
    bar, text = re.search(r'class="scale".*?v5h([\d.]+).*?>([\d,]+) m<', drawing).groups()
    assert float(bar) / width == pytest.approx(
        float(text.replace(",", "")) / metres_across, rel=0.01
    )
