"""`taperkrig predict`: a model file to maps and tables."""

from __future__ import annotations

from argparse import ArgumentParser
from collections.abc import Mapping
from typing import Any

from ..errors import InputError
from ..messages import option, tr
from ..run import Run
from . import arguments

NAME = "predict"


def describe() -> str:
    """One line for the help."""
    return tr("Make maps, risk maps, polygon means or simulations from a saved model.")


def add_arguments(parser: ArgumentParser) -> None:
    """Declare the options."""
    parser.usage = "%(prog)s MODEL -o FILE [--at TARGETS | --over POLYGONS] [options]"
    arguments.add_model_file(parser, rasters=True)
    arguments.add_outputs(parser, required=False)
    arguments.add_extras(parser)
    arguments.add_grid(parser)
    arguments.add_targets(parser, tables=True)
    arguments.add_averages(parser)
    arguments.add_resources(parser)


def execute(settings: Mapping[str, Any], run: Run) -> None:
    """Run the job."""
    from ..files.model_jobs import run_predict

    if settings["output"] is None and (settings["at"] or settings["over"]):
        raise InputError(tr("Set {option} to the table to write.", option=option("output")))
    run_predict(settings, run)
