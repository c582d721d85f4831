"""Output files that appear only when they are complete: all of a job's, or none.

Each is written as a draft, and then moved into place under a lock that keeps other runs out.
"""

from __future__ import annotations

import errno
import hashlib
import os
import secrets
import shutil
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import partial
from itertools import product
from pathlib import Path

from ...errors import InputError
from ...geometry.grid import TILE, Grid, Window
from ...messages import option, tr
from ...options.table import OutputOptions
from ...runtime.run import Run
from ..inputs.wording import check_unicode

# GDAL would apply an old file's statistics, overviews, CRS or index to the new one.
_APPENDED = (".aux.xml", ".ovr", ".msk")
_OF_A_SHAPEFILE = (".dbf", ".shx", ".cpg", ".prj", ".qix", ".sbn", ".sbx")
_PAUSES = (0.05, 0.15, 0.3, 0.5)  # seconds: virus scanners and indexers hold a file briefly

_LOCK_PAUSE = 0.05  # seconds
_REFUSALS = 40  # of a lock file on Windows, which also refuses one that is being deleted


@dataclass
class _Batch:
    """The outputs of a `staged` block and of those within it."""

    held: ExitStack  # the drafts' folders, and the locks
    drafts: dict[Path, Path] = field(default_factory=dict)  # by output
    must_be_new: list[Path] = field(default_factory=list)
    locked: set[Path] = field(default_factory=set)
    announcements: list[Callable[[], None]] = field(default_factory=list)

    def lock(self, paths: Iterable[Path]) -> None:
        """Keep other runs from these outputs, until the batch is published or given up."""
        for path in sorted(set(map(_real, paths)) - self.locked):
            self.held.enter_context(locked(path))
            self.locked.add(path)


_batch: ContextVar[_Batch | None] = ContextVar("batch", default=None)


def check_outputs(
    paths: Sequence[Path],
    inputs: Sequence[Path],
    *,
    overwrite: bool,
    beside: Sequence[Path] = (),
    in_place: bool = False,
) -> None:
    """Refuse, before any long work, paths that cannot or must not be written.

    `beside` are other outputs of the job, which have been checked already. A database that is
    changed `in_place` may be open elsewhere.
    """
    for position, path in enumerate(paths):
        if any(same_file(path, other) for other in inputs):
            raise InputError(tr("{path} is an input. Choose another output name.", path=path))
        if any(same_file(path, other) for other in (*beside, *paths[:position])):
            raise InputError(tr("Two outputs are named {path}. Give each its own name.", path=path))
        if os.path.exists(path) and not os.path.isfile(path):
            raise InputError(tr("{path} is a folder or a device. Name a file.", path=path))
        if not overwrite:
            _check_new(path)
        if path.suffix.lower() in (".tif", ".tiff", ".gpkg"):
            # GDAL meets only the draft's name, but a GeoPackage's layer is named after the file.
            check_unicode(_real(path) if path.suffix.lower() == ".gpkg" else _real(path).parent)
        with _draft_of(path) as draft, _explained([path]):
            draft.with_name(path.name).touch()
            if not in_place:
                check_replaceable(_real(path))


def checked_file(outputs: OutputOptions, inputs: Sequence[Path]) -> Path:
    """Return the output of a job that writes one file, once it has passed `check_outputs`."""
    if outputs.output is None:
        raise InputError(tr("Set {option} to the file to write.", option=option("output")))
    check_outputs([outputs.output], inputs, overwrite=outputs.overwrite)
    return outputs.output


def announce(paths: Sequence[Path], run: Run) -> None:
    """Tell the user which files are complete, once they are in place."""
    tell = partial(run.info, tr("Wrote {paths}.", paths=", ".join(map(str, paths))))
    if batch := _batch.get():
        batch.announcements.append(tell)
    else:
        tell()


def cannot_write(paths: object, reason: object) -> InputError:
    """Return the error for outputs that could not be written."""
    return InputError(
        tr("Cannot write {paths}: {reason}. Check that the disk has room, that you may write "
           "to the folder and that no other program has the file open.", paths=paths, reason=reason)
    )  # fmt: skip


def cut_short() -> OSError:
    """Return the error for a file that GDAL has left incomplete without saying so."""
    return OSError(errno.EIO, tr("the file could not be written in full"))


def last_tiff_block(
    path: Path, grid: Grid, bands: int, tag_of: Callable[[int, str], str | None]
) -> tuple[int, Window]:
    """Return the band and the window of the block that ends a GeoTIFF. Raise if any is missing.

    `tag_of` gives an item of a band's TIFF metadata. Older GDAL records as much of a block as it
    could write, so the caller must still read the last one.
    """
    size = path.stat().st_size
    blocks = {}
    for band, window in product(range(1, bands + 1), map(grid.window, range(grid.tile_count))):
        place = f"{window.column // TILE}_{window.row // TILE}"
        start = int(tag_of(band, f"BLOCK_OFFSET_{place}") or 0)
        length = int(tag_of(band, f"BLOCK_SIZE_{place}") or 0)
        if not start or not length or start + length > size:
            raise cut_short()
        blocks[start] = band, window
    return blocks[max(blocks)]


def same_file(first: Path, second: Path) -> bool:
    """Return whether two paths lead to one file, which need not exist yet."""
    try:
        return os.path.samefile(first, second)
    except OSError:
        return os.path.normcase(_real(first)) == os.path.normcase(_real(second))


@contextmanager
def staged(
    paths: Sequence[Path], *, overwrite: bool, updating: bool = False
) -> Iterator[list[Path]]:
    """Yield a draft path for each output; if the block succeeds, move the drafts into place.

    A block within another leaves that to the outer one, so all of a job's outputs appear or none.
    An OSError in the block is taken for a failure to write, and becomes an InputError.
    A block that is `updating` reads the outputs too, so other runs are kept out from its start.
    """
    with _shared_batch() as batch:
        drafts = [batch.held.enter_context(_draft_of(path)) for path in paths]
        with _explained(paths):
            batch.lock(paths if updating else ())
            yield drafts
        batch.drafts.update(zip(map(_real, paths), drafts))
        batch.must_be_new.extend(() if overwrite else paths)


@contextmanager
def _shared_batch() -> Iterator[_Batch]:
    if outer := _batch.get():
        yield outer
        return
    with ExitStack() as held:
        batch = _Batch(held)
        token = _batch.set(batch)
        try:
            yield batch
        finally:
            _batch.reset(token)
        with _explained(list(batch.drafts)):
            batch.lock(batch.drafts)
            for path in batch.must_be_new:  # another run may have made it meanwhile
                _check_new(path)
            publish(batch.drafts)
    for tell in batch.announcements:
        tell()


@contextmanager
def scratch_beside(paths: Sequence[Path]) -> Iterator[Path]:
    """Yield a hidden folder beside these outputs, which is removed when the block ends."""
    with _draft_of(paths[0]) as draft, _explained(paths):
        yield draft.parent


@contextmanager
def _draft_of(path: Path) -> Iterator[Path]:
    """Yield a draft's path, in a hidden folder on the output's disk, where renaming is atomic."""
    folder = _real(path).parent
    if not os.path.isdir(folder):
        raise InputError(tr("The folder {folder} does not exist. Create it first.", folder=folder))
    with _explained([path]):
        hidden = hidden_folder(folder)
    try:
        # Under another name, so that what a kill leaves is never mistaken for the output.
        yield hidden / f"partial{path.suffix}"
    finally:
        shutil.rmtree(hidden, ignore_errors=True)


@contextmanager
def _explained(paths: Sequence[Path]) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise cannot_write(", ".join(map(str, paths)), error.strerror or error) from error


def _check_new(path: Path) -> None:
    if os.path.exists(path):
        raise InputError(
            tr("{path} exists. Choose another name, or set {option} to replace it.",
               path=path, option=option("overwrite"))
        )  # fmt: skip


def _real(path: Path) -> Path:
    return Path(os.path.realpath(path))


def hidden_folder(parent: Path) -> Path:
    """Return a new hidden folder that has its parent's permissions.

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
    """Return the output and its sidecar files, as far as they exist."""
    files = [path, *(Path(f"{path}{suffix}") for suffix in _APPENDED)]
    if path.suffix.lower() == ".shp":
        files += map(path.with_suffix, _OF_A_SHAPEFILE)
    return list(filter(os.path.isfile, files))


@contextmanager
def locked(output: Path) -> Iterator[None]:
    """Hold the output's lock within the block. The system releases that of a run that is killed."""
    real = Path(os.path.realpath(output))
    digest = hashlib.sha256(os.fsencode(real.name.casefold())).hexdigest()[:12]
    with _holding(real.with_name(f".taperkrig-{digest}.lock")):
        yield


if sys.platform == "win32":

    @contextmanager
    def _holding(lock: Path) -> Iterator[None]:
        refusals = 0
        while True:
            try:
                handle = os.open(lock, os.O_CREAT | os.O_EXCL | os.O_TEMPORARY)
                break
            except (FileExistsError, PermissionError) as error:
                if (refusals := refusals + isinstance(error, PermissionError)) > _REFUSALS:
                    raise
                time.sleep(_LOCK_PAUSE)
        try:
            yield
        finally:
            os.close(handle)

else:
    import fcntl

    @contextmanager
    def _holding(lock: Path) -> Iterator[None]:
        while True:
            with lock.open("ab") as file:
                with suppress(OSError):  # so that another user's run can wait on it too
                    os.fchmod(file.fileno(), 0o666 & os.stat(lock.parent).st_mode)
                with suppress(OSError):  # some network disks have no locks
                    fcntl.flock(file, fcntl.LOCK_EX)
                if not _is_at(lock, file.fileno()):  # its last holder has deleted it
                    continue
                try:
                    yield
                finally:
                    with suppress(OSError):
                        lock.unlink()
                return

    def _is_at(path: Path, descriptor: int) -> bool:
        try:
            return os.path.samestat(os.stat(path), os.fstat(descriptor))
        except FileNotFoundError:
            return False
