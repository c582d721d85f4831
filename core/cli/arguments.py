"""The subcommands and their parser, which is made from the table of options."""

from __future__ import annotations

import argparse
import re
from typing import Any, NamedTuple

from ..messages import phrase, tr, translated
from ..options.declaration import LAYERS, Kind, Option
from ..options.request import GROUPS
from ..runtime.version import __version__
from .console import Console

# How argparse takes each kind of option.
_KINDS: dict[Kind, dict[str, Any]] = {
    Kind.NUMBER: {"metavar": "VALUE", "type": float},
    Kind.WHOLE: {"metavar": "COUNT", "type": int},
    Kind.LENGTH: {"metavar": "LENGTH"},
    Kind.CELL_SIZE: {"metavar": "SIZE"},
    Kind.SWITCH: {"action": "store_true"},
    Kind.CHOICE: {"metavar": "NAME"},
    Kind.TEXT: {"metavar": "NAME"},
    Kind.FIELD: {"metavar": "FIELD"},
    Kind.CRS: {"metavar": "CRS"},
    Kind.EXTENT: {"metavar": ("XMIN", "YMIN", "XMAX", "YMAX"), "type": float, "nargs": 4},
    Kind.ANISOTROPY: {"metavar": ("AZIMUTH", "RATIO"), "type": float, "nargs": 2},
    Kind.BOUNDS: {"metavar": ("LOW", "HIGH"), "nargs": 2},
    Kind.POINTS: {"metavar": "POINTS"},
    Kind.POLYGONS: {"metavar": "POLYGONS"},
    Kind.MASK: {"metavar": "MASK"},
    Kind.SHAPES: {},
    Kind.LAYER_FIELDS: {"metavar": ("LAYER", "FIELD"), "nargs": 2},
    Kind.PAIRS: {},
    Kind.SLICES: {},
    Kind.RASTER: {"metavar": "RASTER"},
    Kind.NAMED_RASTERS: {"metavar": ("NAME", "RASTER"), "nargs": 2},
    Kind.STACKS: {"metavar": "RASTER"},
    Kind.MODEL: {"metavar": "MODEL"},
    Kind.OUTPUT: {"metavar": "FILE"},
    Kind.OUTPUT_OR_SWITCH: {"metavar": "FILE", "nargs": "?", "const": True},
}
_POSITIONAL = ("points", "model")
_SHORT_FLAGS = {"output": ["-o"], "quiet": ["-q"]}


class Command(NamedTuple):
    """What the help says of a subcommand."""

    name: str
    usage: str
    description: str
    needs_output: bool = False


# fmt: off
COMMANDS = (
    Command("krige", "POINTS --field NAME -o FILE [--sd FILE | --at TARGETS] [options]",
            phrase("Krige a point layer to prediction and SD rasters, or to other points."),
            needs_output=True),
    Command("fit", "POINTS --field NAME -o MODEL [options]",
            phrase("Fit a model to a point layer and save it."), needs_output=True),
    Command("predict", "MODEL -o FILE [--at TARGETS | --over POLYGONS] [options]",
            phrase("Make maps, risk maps, polygon means or simulations from a saved model.")),
    Command("info", "MODEL [--json]", phrase("Say what a saved model holds.")),
    Command("validate", "MODEL [--scheme NAME] [-o RESIDUALS] [--json] [options]",
            phrase("Cross-validate a saved model.")),
    Command("compare", "POINTS --field NAME [--methods NAME ...] [--json] [options]",
            phrase("Rank the methods by cross-validation on a point layer.")),
    Command("variogram", "POINTS --field NAME [-o TABLE] [--plot FILE] [--json] [options]",
            phrase("Give the empirical variogram of a point layer, and the model that fits it.")),
    Command("report", "MODEL -o REPORT.html [options]",
            phrase("Write a self-contained HTML report on a saved model."), needs_output=True),
)


class Parser(argparse.ArgumentParser):
    """Takes no abbreviations, which a later option could break, and reads -3.4e38 as a number."""

    def __init__(self, **settings: Any) -> None:
        super().__init__(**settings, allow_abbrev=False)
        self._negative_number_matcher = re.compile(r"-\.?\d")

    def error(self, message: str) -> Any:
        """Exit with one line and a pointer to the help, in place of the long usage."""
        Console().error(
            tr("{problem}. See '{command} --help'.", problem=message, command=self.prog)
        )
        self.exit(2)


class _Single(argparse.Action):
    """A flag that takes one value, where argparse would let a second replace it in silence."""

    def __call__(self, parser: Any, found: Any, value: Any, flag: str | None = None) -> None:
        if getattr(found, self.dest) not in (None, value):
            self.repeated(parser, str(flag))
        setattr(found, self.dest, value)

    def repeated(self, parser: Parser, flag: str) -> None:
        """Warn that the last value counts, which lets a script override a setting."""
        Console().warn(tr("{option} is given twice; the last one counts.", option=flag))


class _SingleInput(_Single):
    def repeated(self, parser: Parser, flag: str) -> None:
        """Refuse the second value: whoever names two fields or layers expects both to be used."""
        parser.error(
            tr("{option} is given twice, but takes one value. Run the command once for each",
               option=flag)
        )  # fmt: skip


def build_parser() -> argparse.ArgumentParser:
    """Return the parser of every subcommand. Each value lands under its option's name."""
    parser = Parser(
        prog="taperkrig",
        description=tr("Kriging for point layers too large for classical kriging."),
    )
    parser.add_argument("--version", action="version", version=f"taperkrig {__version__}")
    subparsers = parser.add_subparsers(metavar="COMMAND", dest="job", required=True)
    for command in COMMANDS:
        text = translated(command.description)
        usage = f"%(prog)s {command.usage}"
        subparser = subparsers.add_parser(command.name, help=text, description=text, usage=usage)
        for group in GROUPS.values():
            section = subparser.add_argument_group(translated(group.TITLE))
            for entry in group.options_of(command.name):
                if entry.only_in != "python":
                    _add_option(section, entry, command)
    return parser


def _add_option(section: Any, entry: Option, command: Command) -> None:
    details = {**_KINDS[entry.kind], "help": _help(entry, command.name).replace("%", "%%")}
    if entry.metavar:
        details["metavar"] = entry.metavar
    if entry.many:
        details.update(
            {"action": "append"} if entry.repeated else {"action": "extend", "nargs": "+"}
        )
    elif entry.kind is not Kind.SWITCH:
        is_input = entry.kind in (Kind.FIELD, *LAYERS) or entry.name == "layer"
        details["action"] = _SingleInput if is_input else _Single
    if entry.name == "output":
        details["required"] = command.needs_output
    flags = [*_SHORT_FLAGS.get(entry.name, []), flag(entry.name)]
    section.add_argument(*([entry.name] if entry.name in _POSITIONAL else flags), **details)


def _help(entry: Option, job: str) -> str:
    """Return an option's help, with what only a command line needs to be told."""
    with_unit = tr("It may name its unit, as in 150km or 300ft.")
    notes = {
        Kind.POINTS: tr("A vector layer, a text table, an Excel sheet, a raster or a LAS file."),
        Kind.MASK: tr("A raster keeps its valid cells."),
        Kind.STACKS: tr("A folder stands for all the rasters in it."),
        Kind.SHAPES: tr("A vector layer, or a table with a column of WKT."),
        Kind.LAYER_FIELDS: tr("Name one of several layers as 'FILE|layername=NAME'."),
        Kind.LENGTH: with_unit,
        Kind.CELL_SIZE: tr("In the unit of the raster's CRS, or with a unit, as in 5m."),
        Kind.CRS: tr("For example, EPSG:4326."),
        Kind.EXTENT: tr("In the raster's CRS, or else in that of the points."),
    }
    sentences = [entry.described(job), notes.get(entry.kind, "")]
    if entry.choices:
        sentences.append(tr("Choices: {choices}.", choices=", ".join(entry.choices)))
    if entry.default not in (None, ()) and entry.kind is not Kind.SWITCH:
        sentences.append(tr("Default: {value}.", value=entry.default))
    if entry.repeated:
        sentences.append(tr("May be repeated."))
    return " ".join(filter(None, sentences))


def flag(name: str) -> str:
    """Return the flag for an option's Python name."""
    return "--" + name.replace("_", "-")
