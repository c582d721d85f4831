"""Keep users' text, such as a field's name, from becoming markup where QGIS shows HTML."""

from __future__ import annotations

import re
from html import escape
from typing import Any

from qgis.core import QgsProcessingOutputString

_TAG_OPENING = re.compile(r"<(?=[A-Za-z/!?])")


class TextOutput(QgsProcessingOutputString):
    """From QGIS 3.36, the log takes a string output for HTML."""

    def valueAsFormattedString(self, value: Any, context: Any) -> tuple[str, bool]:
        return escape(str(value)).replace("\n", "<br>"), True


def without_tags(text: str) -> str:
    """A batch run pastes results and errors into a web page as they are.

    Escaping would spoil them everywhere else. To a browser, a "<" before a space is text.
    """
    return _TAG_OPENING.sub("< ", text)
