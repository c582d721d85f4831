"""Output files that appear only when they are complete."""

from __future__ import annotations

import os
import shutil
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from ...errors import InputError
from ...messages import option, tr
from ...options.table import OutputOptions
from ...runtime.run import Run
from ..inputs.wording import check_unicode
from .locks import locked
from .publishing import check_replaceable, hidden_folder, publish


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
    """The output of a job that writes one file, once it has passed `check_outputs`."""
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


def same_file(first: Path, second: Path) -> bool:
    """Whether two paths lead to one file, which need not exist yet."""
    try:
        return os.path.samefile(first, second)
    except OSError:
        return os.path.normcase(_real(first)) == os.path.normcase(_real(second))


@contextmanager
def staged(
    paths: Sequence[Path], *, overwrite: bool, updating: bool = False
) -> Iterator[list[Path]]:
    """Give a draft path for each output; if the block succeeds, move the drafts into place.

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
    """A hidden folder for the files that making these outputs needs, until the block ends."""
    with _draft_of(paths[0]) as draft, _explained(paths):
        yield draft.parent


@contextmanager
def _draft_of(path: Path) -> Iterator[Path]:
    """A hidden folder on the output's own disk, where renaming is atomic."""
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
        raise InputError(
            tr("Cannot write {paths}: {reason}. Check that the disk has room, that you may write "
               "to the folder and that no other program has the file open.",
               paths=", ".join(map(str, paths)), reason=error.strerror or error)
        ) from error  # fmt: skip


def _check_new(path: Path) -> None:
    if os.path.exists(path):
        raise InputError(
            tr("{path} exists. Choose another name, or set {option} to replace it.",
               path=path, option=option("overwrite"))
        )  # fmt: skip


def _real(path: Path) -> Path:
    return Path(os.path.realpath(path))
