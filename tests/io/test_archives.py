"""Files inside archives, and the limits on size."""

import bz2
import gzip
import lzma
import zipfile

import numpy as np
import pandas
import pytest
from layers import frame, load, survey, table_text

from taperkrig import InputError
from taperkrig.io.read import archive

COORDINATES, VALUES = survey(12)
TABLE = table_text(COORDINATES, VALUES).encode()


def zipped(path, members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as file:
        for name, content in members.items():
            file.writestr(name, content)
    return path


@pytest.mark.parametrize(
    ("name", "pack"),
    [("a.csv.gz", gzip.compress), ("a.xyz.xz", lzma.compress), ("a.bz2", bz2.compress),
     ("a.csv.gz", bytes)],
)  # fmt: skip
def test_a_packed_table(saved, name, pack):
    np.testing.assert_array_equal(load(saved(pack(TABLE), name)).values, VALUES)


def test_a_zip_gives_its_one_table_among_other_files(tmp_path):
    others = {"README.txt": "Hello", "__MACOSX/data/._a.csv": b"\0", "data/": "", "a.pdf": "%PDF"}
    points = load(zipped(tmp_path / "a.zip", {"data/a.csv": TABLE, **others}))
    np.testing.assert_array_equal(points.values, VALUES)


def test_several_tables_in_a_zip_are_listed(tmp_path):
    path = zipped(tmp_path / "a.zip", {"a.csv": TABLE, "more/b.csv": "x,y,zinc\n1,2,3\n"})
    with pytest.raises(InputError, match="`layer` to one of: a.csv, more/b.csv"):
        load(path)
    assert load(path, layer="b").values.tolist() == [3]


@pytest.mark.parametrize("suffix", ["shp", "gpkg", "xlsx"])
def test_layers_and_sheets_in_a_zip(tmp_path, suffix):
    if suffix == "xlsx":
        table = pandas.DataFrame({"x": COORDINATES[:, 0], "y": COORDINATES[:, 1], "zinc": VALUES})
        table.to_excel(tmp_path / "wells.xlsx", index=False)
    else:
        frame(COORDINATES, VALUES).to_file(tmp_path / f"wells.{suffix}")
    members = {f"data/{path.name}": path.read_bytes() for path in tmp_path.iterdir()}
    for layer in (None, "wells"):
        points = load(zipped(tmp_path / "a.zip", members), layer=layer)
        np.testing.assert_array_equal(points.values, VALUES)


def test_a_gzipped_layer_leaves_no_file_behind(saved, tmp_path):
    path = saved(gzip.compress(frame(COORDINATES, VALUES).to_json().encode()), "a.geojson.gz")
    np.testing.assert_array_equal(load(path).values, VALUES)
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.zip", TABLE, "Cannot read"),
        ("a.csv.xz", lzma.compress(TABLE)[:-30], "Cannot read"),
        ("a.csv.gz", gzip.compress(b""), "no rows"),
        ("a.tar.gz", gzip.compress(TABLE), "Unpack it first"),
        ("a.gpkg.xz", lzma.compress(b"SQLite\0"), "Unpack it first"),
        ("a.doc", b"\xd0\xcf\x11\xe0\0\0\0" * 9, "no format that TaperKrig reads. It reads Geo"),
        ("a.gpkg", b"hello", "format is not recognised"),
        ("a.tif", b"hello", "format is not recognised"),
        ("a.csv", b"1," * 600_000, "not a text table"),
        ("a.csv", b"1," * 30_000, "more than 20,000 columns"),
    ],
    ids=range(10),
)
def test_what_cannot_be_read_is_refused_in_our_own_words(saved, name, content, message):
    with pytest.raises(InputError, match=message) as caught:
        load(saved(content, name))
    assert "DRIVER" not in str(caught.value)


@pytest.mark.parametrize("name", ["a.zip", "a.xlsx", "a.gz"])
def test_a_bomb_is_refused(tmp_path, saved, name):
    rows = b"1,2,3\n" * (archive.ANY_RATIO // 5)
    if name == "a.gz":
        path = saved(gzip.compress(rows, 6), name)
    else:
        path = zipped(tmp_path / name, {"a.csv": rows})
    with pytest.raises(InputError, match="more than 200 times its size"):
        load(path)


def test_the_limits_on_size(saved, monkeypatch):
    monkeypatch.setattr(archive, "MAX_UNPACKED", len(TABLE) - 1)
    with pytest.raises(InputError, match="unpacks to more than"):
        load(saved(lzma.compress(TABLE), "a.xz"))
    monkeypatch.setattr(archive, "MAX_BYTES", len(TABLE) - 1)
    with pytest.raises(InputError, match="the limit for a table"):
        load(saved(TABLE))


def test_a_packed_layer_that_is_replaced_is_read_afresh(saved):
    for count in (5, 12, 8):
        text = frame(COORDINATES[:count], VALUES[:count]).to_json()
        points = load(saved(gzip.compress(text.encode()), "a.geojson.gz"), crs="EPSG:32631")
        np.testing.assert_array_equal(points.values, VALUES[:count])
