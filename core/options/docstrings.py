"""The options' part of a public function's docstring, made from the table."""

from __future__ import annotations

import inspect
import textwrap
from collections.abc import Callable
from typing import Any, TypeVar

from .declaration import Kind, Option
from .request import options_of

Function = TypeVar("Function", bound=Callable[..., Any])

_PLACE = "{options}"


def documents_options(job: str) -> Callable[[Function], Function]:
    """Fill the docstring's `{options}` line with each parameter that it does not explain itself."""

    def decorate(function: Function) -> Function:
        text, table = inspect.getdoc(function) or "", {e.name: e for e in options_of(job)}
        entries = [
            _entry(table[name], parameter, job)
            for name, parameter in inspect.signature(function).parameters.items()
            if name in table and f"\n{name} : " not in text
        ]
        function.__doc__ = text.replace(_PLACE, "\n".join(entries))
        return function

    return decorate


def _entry(entry: Option, parameter: inspect.Parameter, job: str) -> str:
    kind = str(parameter.annotation).removesuffix(" | None").replace(" | ", " or ")
    if entry.choices:
        kind = "list of " * entry.many + "{" + ", ".join(map(repr, entry.choices)) + "}"
    default = "optional" if parameter.default is None else f"default {parameter.default!r}"
    text = entry.described(job)
    if entry.kind in (Kind.LENGTH, Kind.CELL_SIZE):
        text += ' Text may name a unit, as in "150km".'
    lines = textwrap.wrap(text, 88, initial_indent="    ", subsequent_indent="    ")
    return "\n".join([f"{entry.name} : {kind}, {default}", *lines])
