"""Moving finished drafts into place: all of them, or none."""

from __future__ import annotations

import os
import secrets
import shutil
import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path

from ...errors import InputError
from ...messages import tr

# GDAL would apply an old file's statistics, overviews, CRS or index to the new one.
_APPENDED = (".aux.xml", ".ovr", ".msk")
_OF_A_SHAPEFILE = (".dbf", ".shx", ".cpg", ".prj", ".qix", ".sbn", ".sbx")
_PAUSES = (0.05, 0.15, 0.3, 0.5)  # seconds: virus scanners and indexers hold a file briefly


def hidden_folder(parent: Path) -> Path:
    """A new one, with the parent's permissions.

    On Windows, `tempfile`'s folders pass owner-only rights on to their files, and it tries names
    without end where it may not write.
    """
    folder = parent / f".taperkrig-{secrets.token_hex(6)}"
    folder.mkdir()
    return folder


def check_replaceable(path: Path) -> None:
    """Refuse what Windows would not let us replace. Other systems pass."""
    for file in _files_of(path):
        if os.name == "nt" and not os.access(file, os.W_OK):
            raise InputError(
                tr("{path} is read-only. Change that in its properties, or choose another name.",
                   path=file)
            )  # fmt: skip
        _patiently(os.rename, file, file, file)


def publish(drafts: Mapping[Path, Path]) -> None:
    """Replace each output with its draft. After a failure, every output is as it was.

    All the old files leave before a new one comes, so even a kill never mixes two runs.
    """
    for path, draft in drafts.items():
        with open(draft, "rb+") as file:
            os.fsync(file.fileno())
        if path.exists():
            shutil.copymode(path, draft)
    old = dict.fromkeys(file for path in drafts for file in _files_of(path))
    if len({*drafts, *old}) == 1:  # one rename is all or nothing by itself
        ((path, draft),) = drafts.items()
        return _patiently(os.replace, draft, path, path)
    folders: list[Path] = []
    moved: list[tuple[Path, Path]] = []
    try:
        for path in old:
            folders.append(hidden_folder(path.parent))
            moved.append((path, folders[-1] / path.name))
            _patiently(os.replace, *moved[-1], path)
        for path, draft in drafts.items():
            moved.append((draft, path))
            _patiently(os.replace, draft, path, path)
    except BaseException:
        _undo(moved, folders)
        raise
    for folder in folders:
        shutil.rmtree(folder, ignore_errors=True)
    return None


def _undo(moved: list[tuple[Path, Path]], folders: list[Path]) -> None:
    for source, target in reversed(moved):
        with suppress(OSError, InputError):
            if not source.exists():  # or the move never happened
                _patiently(os.replace, target, source, target)
    for folder in folders:
        with suppress(OSError):
            folder.rmdir()
    if left := [str(file) for folder in folders for file in folder.glob("*")]:
        raise InputError(
            tr("The outputs could not be replaced, and earlier files could not be put back. Close "
               "the programs that use them, and move them back from {paths}.",
               paths=", ".join(left))
        )  # fmt: skip


def _patiently(
    rename: Callable[[Path, Path], None], source: Path, target: Path, named: Path
) -> None:
    for pause in _PAUSES:
        with suppress(PermissionError):
            return rename(source, target)
        time.sleep(pause)
    try:
        return rename(source, target)
    except PermissionError as error:
        raise InputError(
            tr("Cannot replace {path}: it is open in another program or as a layer in QGIS, or it "
               "is not yours. Close it or remove the layer, or choose another name.", path=named)
        ) from error  # fmt: skip


def _files_of(path: Path) -> list[Path]:
    """Those that exist of the output and of the files that belong to it."""
    files = [path, *(Path(f"{path}{suffix}") for suffix in _APPENDED)]
    if path.suffix.lower() == ".shp":
        files += map(path.with_suffix, _OF_A_SHAPEFILE)
    return list(filter(os.path.isfile, files))
