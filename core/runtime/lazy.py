"""A cached property for objects that threads share, and that may be pickled meanwhile."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Generic, TypeVar

Value = TypeVar("Value")


class lazy(Generic[Value]):
    """Threads may compute it at the same time, and all of them get the first result.

    Before Python 3.12, `functools.cached_property` makes all instances share one lock.
    """

    def __init__(self, compute: Callable[[Any], Value]) -> None:
        self._compute = compute
        self.__doc__ = compute.__doc__

    def __set_name__(self, owner: Any, name: str) -> None:
        owner.__getstate__ = _snapshot

    def __get__(self, instance: Any, owner: type | None = None) -> Value:
        if instance is None:
            return self  # type: ignore[return-value]
        return vars(instance).setdefault(self._compute.__name__, self._compute(instance))


def _snapshot(instance: Any) -> dict[str, Any]:
    """Copy the attributes in one step: pickle fails on a dictionary that grows under it."""
    return vars(instance).copy()
