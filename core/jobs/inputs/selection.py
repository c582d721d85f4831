"""Choosing rows by the values of their fields."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...data.trend import class_names
from ...errors import InputError
from ...messages import listing, option, tr
from ...runtime.run import Run
from ..front_end import PointLayer
from .numbers import is_blank, parse_number

_MOMENT = re.compile(r"(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d)(:\d\d)?(\.\d+)?(Z|\+00:?00)?")


def chosen_rows(layer: PointLayer, where: Sequence[tuple[str, str]], run: Run) -> PointLayer:
    """The rows that hold, in each field that is named, one of the values given for it."""
    if not where:
        return layer
    total = len(layer.rows)
    for name in dict(where):
        labels, which = distinct_labels(layer.columns[name])
        wanted = [_matches(labels, name, value) for field, value in where if field == name]
        layer = layer.take(np.any(wanted, axis=0)[which])
    run.info(
        tr("{option} keeps {count:,} of {total:,} rows.",
           option=option("where"), count=len(layer.rows), total=total)
    )  # fmt: skip
    return layer


def distinct_labels(column: Any) -> tuple[list[str], np.ndarray]:
    """A column's entries as a user would type them, and the number of each row's among them."""
    entries = np.asarray(column)
    distinct, which = np.unique(
        entries if entries.dtype.kind in "fiuM" else entries.astype(str), return_inverse=True
    )
    texts = [_label(text) for text in class_names(distinct.astype(str)).tolist()]
    labels, merged = np.unique(texts, return_inverse=True)
    return labels.tolist(), merged[which]


def _label(text: str) -> str:
    """A date is the same whether it is stored as text, as a day or as its midnight."""
    if moment := _MOMENT.fullmatch(text):
        day, time, seconds, fraction, _ = moment.groups("")
        rest = (seconds + fraction.rstrip("0").rstrip(".")).removesuffix(":00")
        return f"{day} {time}{rest}".removesuffix(" 00:00")
    return "" if text in ("None", "NaT") else text


def _matches(labels: list[str], name: str, value: str) -> np.ndarray:
    """Letter case counts only where it tells labels apart, as with Co and CO."""
    wanted, number = _label(value), _number(value)
    for is_match in (
        lambda label: label == wanted or _number(label) == number,
        lambda label: label.casefold() == wanted.casefold(),
        lambda label: not wanted and is_blank(label),
    ):
        if any(flags := list(map(is_match, labels))):
            return np.array(flags)
    raise InputError(
        tr("No row is left with {name}={value}. Set {option} to one of its values: {values}.",
           name=name, value=value, option=option("where"), values=listing(labels, 30))
    )  # fmt: skip


def _number(text: str) -> float:
    """Whole numbers stay exact, since long ids differ in digits that a float has lost."""
    if re.fullmatch(r"-?\d{1,40}", text):
        return int(text)
    truth = {"true": 1, "false": 0}.get(text.lower())
    return parse_number(text.replace(",", "."), ".") if truth is None else truth
