"""`taperkrig fit`: points to a model file."""

from __future__ import annotations

from argparse import ArgumentParser
from collections.abc import Mapping
from typing import Any

from ..messages import tr
from ..run import Run
from . import arguments

NAME = "fit"


def describe() -> str:
    """One line for the help."""
    return tr("Fit a model to a point layer and save it.")


def add_arguments(parser: ArgumentParser) -> None:
    """Declare the options."""
    parser.usage = "%(prog)s POINTS --field NAME -o MODEL [options]"
    arguments.add_points(parser)
    arguments.add_covariates(parser)
    arguments.add_file(parser, tr("the model file, such as zinc.tkm"))
    arguments.add_model(parser)
    arguments.add_resources(parser)


def execute(settings: Mapping[str, Any], run: Run) -> None:
    """Run the job."""
    from ..files.model_jobs import run_fit

    run_fit(settings, run)
