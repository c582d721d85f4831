"""`taperkrig info`: what a model file holds."""

from __future__ import annotations

from argparse import ArgumentParser
from collections.abc import Mapping
from typing import Any

from ..messages import tr
from ..run import Run
from . import arguments
from .console import show

NAME = "info"


def describe() -> str:
    """One line for the help."""
    return tr("Say what a saved model holds.")


def add_arguments(parser: ArgumentParser) -> None:
    """Declare the options."""
    parser.usage = "%(prog)s MODEL [--json]"
    arguments.add_model_file(parser)
    arguments.add_json(parser)


def execute(settings: Mapping[str, Any], run: Run) -> None:
    """Run the job."""
    from ..files.model_jobs import model_of

    model = model_of(settings)
    model.effects(run)
    facts = {**model.facts(), "crs": model.sample.crs.wkt or None, "warnings": model.warnings}
    warnings = [tr("warning: {message}", message=message) for message in model.warnings]
    show(facts if settings["json"] else "\n".join([model.summary(), *warnings]))
