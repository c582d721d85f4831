"""`taperkrig report`: one HTML page on a model."""

from __future__ import annotations

from argparse import ArgumentParser
from collections.abc import Mapping
from typing import Any

from ..messages import tr
from ..run import Run
from . import arguments

NAME = "report"


def describe() -> str:
    """One line for the help."""
    return tr("Write a self-contained HTML report on a saved model.")


def add_arguments(parser: ArgumentParser) -> None:
    """Declare the options."""
    parser.usage = "%(prog)s MODEL -o REPORT.html [options]"
    arguments.add_model_file(parser, rasters=True)
    arguments.add_file(parser, tr("the report, an .html file"))
    arguments.add_validation(parser)
    arguments.add_resources(parser)


def execute(settings: Mapping[str, Any], run: Run) -> None:
    """Run the job."""
    from ..files.model_jobs import run_report

    run_report(settings, run)
