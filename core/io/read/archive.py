"""Files inside .zip, .gz, .xz and .bz2, and the limits on what a file may unpack to."""

from __future__ import annotations

import os
import re
import zipfile
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial
from importlib import import_module
from pathlib import Path, PurePosixPath
from typing import IO, Any

from ...errors import InputError
from ...messages import tr
from .layer import Source, layer_needed, reading, require_file

GIB = 2**30
MAX_BYTES = 8 * GIB  # of a table, which is read into memory whole
MAX_UNPACKED = 2 * GIB
MAX_RATIO = 200  # of the unpacked size to the packed one
ANY_RATIO = 2**26  # bytes, up to which the ratio is not checked
# GDAL would leave an index beside a .gz, and go on using it after the file has been replaced.
GZIP_SETTINGS = {"CPL_VSIL_GZIP_WRITE_PROPERTIES": "NO", "CPL_VSIL_GZIP_SAVE_INFO": "NO"}

_STREAMS = {b"\x1f\x8b": "gzip", b"\xfd7zXZ\x00": "lzma", b"BZh91AY": "bz2"}
_STREAM_SUFFIXES = {".gz": "gzip", ".xz": "lzma", ".bz2": "bz2"}
_BESIDE_DATA = re.compile(
    r"(?i)(^|/)(__MACOSX/|\.|read_?me|licen[cs]e|citation)|/$|"
    r"\.(shx|dbf|prj|cpg|sb[nx]|qix|qmd|qml|xml|tfw|ovr|hdr|pdf|docx?|md|html?|png|jpe?g)$"
)
_PIECE = 2**24


@dataclass(frozen=True)
class File:
    """A file on disk, or one inside an archive."""

    source: Source  # without its `layer`, if that has chosen this file in an archive
    suffix: str  # in lower case
    address: str | None  # for GDAL; None if GDAL cannot look inside such an archive
    open: Callable[[], Any]  # a context manager that gives its bytes as a stream
    is_packed: bool = False

    @property
    def is_folder(self) -> bool:
        """Return whether it is a folder, as a File Geodatabase is."""
        return os.path.isdir(self.address or "")

    def start(self, count: int) -> bytes:
        """Return the file's first bytes."""
        with reading(self.source.path), self.open() as stream:
            return stream.read(count)

    def content(self) -> bytes:
        """Return all the file's bytes. Refuse a file that is too large."""
        size = os.path.getsize(str(self.source.path))
        if size > MAX_BYTES:
            raise InputError(
                tr("{path} has {size:.1f} GiB, and the limit for a table is {limit:g}. Split it, "
                   "or save it as Parquet.",
                   path=self.source.path, size=size / GIB, limit=MAX_BYTES / GIB)
            )  # fmt: skip
        with reading(self.source.path), self.open() as stream:
            return b"".join(self._pieces(stream, size)) if self.is_packed else stream.read()

    def gdal_address(self) -> str:
        """Return the path for GDAL. Refuse an archive that GDAL cannot look inside."""
        if self.address is None:
            raise unpack_first(self.source)
        return self.address

    def _pieces(self, stream: IO[bytes], packed: int) -> Iterator[bytes]:
        done = 0
        while piece := stream.read(_PIECE):
            done += len(piece)
            _check_unpacked(done, packed, self.source)
            yield piece


def open_file(source: Source, preferred: Collection[str] = ()) -> File:
    """Return the source's file or, in an archive, the member that has the data.

    A member with a `preferred` suffix goes before the others.
    """
    path = Path(str(source.path))
    require_file(path)
    suffix = path.suffix.lower()
    address = os.path.abspath(path)
    plain = File(source, suffix, address, partial(open, path, "rb"))
    if {".tar", ".tgz", ".7z", ".rar"} & {each.lower() for each in path.suffixes[-2:]}:
        raise unpack_first(source)
    if suffix == ".zip":
        return _zip_member(path, source, preferred)
    start = plain.start(8) if path.is_file() else b""
    module = next((name for magic, name in _STREAMS.items() if start.startswith(magic)), None)
    inner = Path(path.stem).suffix.lower() if suffix in _STREAM_SUFFIXES else suffix
    if module is None and suffix != ".bz2":
        return replace(plain, suffix=inner)  # a browser may have unpacked it, and kept the name
    module = module or _STREAM_SUFFIXES[suffix]
    inside = f"/vsigzip/{address}" if module == "gzip" else None
    return File(source, inner, inside, lambda: import_module(module).open(path), is_packed=True)


def check_zip(file: Path | IO[bytes], source: Source) -> list[str]:
    """Return the names in a zip. Refuse one that unpacks to too much."""
    with zipfile.ZipFile(file) as archive:
        members = archive.infolist()
    packed = sum(member.compress_size for member in members)
    _check_unpacked(sum(member.file_size for member in members), packed, source)
    return [member.filename for member in members]


def unpack_first(source: Source) -> InputError:
    """Return the refusal of a file that cannot be read inside its archive."""
    return InputError(
        tr("{path} cannot be read while it is packed. Unpack it first.", path=source.path)
    )


def _zip_member(path: Path, source: Source, preferred: Collection[str]) -> File:
    with reading(path):
        names = [re.sub(r"(?i)(\.gdb)/.*", r"\1", name) for name in check_zip(path, source)]
    names = [name for name in dict.fromkeys(names) if not _BESIDE_DATA.search(name)]
    wanted = (source.layer or "").casefold()
    chosen = [name for name in names if wanted in _spellings(name)]
    if chosen and not chosen[0].lower().endswith((".gpkg", ".gdb")):
        source = replace(source, layer=None)
    chosen = chosen or names
    chosen = [name for name in chosen if PurePosixPath(name).suffix.lower() in preferred] or chosen
    if not names:
        raise InputError(tr("{path} holds no file with data. Check the archive.", path=source.path))
    if len(chosen) != 1:
        raise layer_needed(names, source)

    @contextmanager
    def open_member() -> Iterator[IO[bytes]]:
        with zipfile.ZipFile(path) as archive, archive.open(chosen[0]) as stream:
            yield stream

    address = f"/vsizip/{os.path.abspath(path)}/{chosen[0]}"
    return File(source, PurePosixPath(chosen[0]).suffix.lower(), address, open_member, True)


def _spellings(name: str) -> tuple[str, ...]:
    inside = PurePosixPath(name.casefold())
    return str(inside), inside.name, inside.stem


def _check_unpacked(size: int, packed: int, source: Source) -> None:
    if size > MAX_UNPACKED or size > max(ANY_RATIO, MAX_RATIO * packed):
        raise InputError(
            tr("{path} unpacks to more than {limit:g} GiB, or to more than {ratio} times its size. "
               "If you trust it, unpack it first, or save its table as CSV.",
               path=source.path, limit=MAX_UNPACKED / GIB, ratio=MAX_RATIO)
        )  # fmt: skip
