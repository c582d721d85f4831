"""Text for users, in the language and vocabulary of the front end that shows it."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from string import Formatter
from typing import Any


@dataclass
class Voice:
    """How the front end translates a message and how it names an option."""

    translate: Callable[[str], str] = str
    name_option: Callable[[str], str] = "`{}`".format
    thousands: str = ","  # which many languages would read as a decimal mark


class _Numbers(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        text = format(value, format_spec)
        return text.replace(",", voice.thousands) if "," in format_spec else text


class _Unworded(str):
    """A message that is put into words afresh by the process that receives it."""

    wording: tuple[Any, ...]

    def __reduce__(self) -> tuple[Any, ...]:
        return self.wording


voice = Voice()
_is_for_another: ContextVar[bool] = ContextVar("is_for_another", default=False)


@contextmanager
def for_another_process() -> Iterator[None]:
    """Make messages within the block take their wording from the process that receives them.

    A worker cannot know the user's language or front end.
    """
    token = _is_for_another.set(True)
    try:
        yield
    finally:
        _is_for_another.reset(token)


def _worded(wording: Callable[..., str], *parts: Any) -> str:
    text = wording(*parts)
    if _is_for_another.get():
        text = _Unworded(text)
        text.wording = wording, parts
    return text


def tr(template: str, **values: object) -> str:
    """Return a template, translated and filled in. It must be a literal, or it is not extracted."""
    return _worded(_sentence, template, values)


def _sentence(template: str, values: dict[str, object]) -> str:
    return filled(voice.translate(template), **values)


def filled(template: str, **values: object) -> str:
    """Return a template filled in, with the thousands set apart as the user's language does."""
    return _Numbers().vformat(template, (), values)


def grouped(number: float, form: str = "") -> str:
    """Return a number with its thousands set apart as the user's language does."""
    return _Numbers().format_field(number, f",{form}")


def resolved(number: float, gap: float, digits: int = 3) -> str:
    """Return a number as text, with at least so many digits and enough to show a `gap`."""
    if gap and math.isfinite(ratio := abs(number / gap)):
        digits = max(digits, min(math.ceil(math.log10(max(ratio, 1))) + 2, 12))
    return f"{float(f'{number:.{digits}g}'):.12g}"


def option(name: str) -> str:
    """Return what the user calls an option: `taper_range`, --taper-range or a dialog's label."""
    return _worded(_option, name)


def _option(name: str) -> str:
    return voice.name_option(name)


def listing(items: Any, limit: int = 8) -> str:
    """Return the first few items, and how many more there are."""
    shown = ", ".join(str(item) for item in items[:limit])
    if len(items) <= limit:
        return shown
    return tr("{shown} and {count} more", shown=shown, count=len(items) - limit)


def phrase(text: str) -> str:
    """Return a literal as it is, marked for translation. Whoever shows it calls `translated`."""
    return text


def translated(text: str) -> str:
    """Return a `phrase`, in the front end's language."""
    return voice.translate(text)
