"""The files that `krige` can write beside its map: the report and the model."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from ...errors import InputError
from ...messages import tr
from ...options.table import OutputOptions
from ...runtime.run import Run
from ...solver.fitted_model import FittedModel
from ...storage.writer import write_model
from .drafts import announce, check_outputs, staged


class Companions:
    """It refuses, when it is made, files that cannot or must not be written."""

    def __init__(
        self, outputs: OutputOptions, inputs: Sequence[Path], maps: Sequence[Path]
    ) -> None:
        self._report, self._model = outputs.report, outputs.save_model
        self._overwrite = outputs.overwrite
        self.paths = tuple(filter(None, (self._report, self._model)))
        check_outputs(self.paths, inputs, overwrite=outputs.overwrite, beside=maps)
        if self._report:
            check_page_name(self._report)
        if self._model:
            check_model_name(self._model)

    @contextmanager
    def written_around(self, model: FittedModel, page: str, run: Run) -> Iterator[None]:
        """They appear together with the map that the block writes, or not at all."""
        with staged(self.paths, overwrite=self._overwrite) as drafts:
            if self._report:
                drafts[0].write_text(page, encoding="utf-8")
            if self._model:
                write_model(model, drafts[-1])
            yield
        if self.paths:
            announce(self.paths, run)


def check_page_name(path: Path) -> None:
    """Refuse a name that a browser would not open."""
    if path.suffix.lower() not in (".html", ".htm"):
        raise InputError(tr("The report is a web page: name it .html."))


def check_model_name(path: Path) -> None:
    """Refuse a name that promises another kind of file."""
    if path.suffix.lower() in (".tif", ".tiff", ".nc", ".gpkg", ".csv"):
        raise InputError(
            tr("The output is a model, not a map or a table: name it {name}.",
               name=path.with_suffix(".tkm").name)
        )  # fmt: skip
