"""`taperkrig krige`: fit and predict in one go."""

from __future__ import annotations

from argparse import ArgumentParser
from collections.abc import Mapping
from typing import Any

from ..messages import tr
from ..run import Run
from . import arguments

NAME = "krige"


def describe() -> str:
    """One line for the help."""
    return tr("Krige a point layer to prediction and SD rasters, or to other points.")


def add_arguments(parser: ArgumentParser) -> None:
    """Declare the options."""
    parser.usage = "%(prog)s POINTS --field NAME -o FILE [--sd FILE | --at TARGETS] [options]"
    arguments.add_points(parser)
    arguments.add_outputs(parser)
    arguments.add_grid(parser)
    arguments.add_targets(parser)
    arguments.add_covariates(parser)
    arguments.add_model(parser)
    arguments.add_resources(parser)


def execute(settings: Mapping[str, Any], run: Run) -> None:
    """Run the job."""
    from ..files.job import run_krige

    run_krige(settings, run)
