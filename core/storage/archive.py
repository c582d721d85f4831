"""The container: a zip of one JSON document, and the NumPy arrays that it points to."""

from __future__ import annotations

import hashlib
import json
import zipfile
from pathlib import Path
from typing import Any

import numpy as np

_DOCUMENT = "model.json"
_UNSEALED = ("checksum", "written_by")


def write_archive(path: Path, document: dict[str, Any]) -> None:
    """Write a document as a zip of JSON and arrays. The same document gives the same bytes."""
    arrays: list[np.ndarray] = []
    stored = _stored(document, arrays)
    text = json.dumps({**stored, "checksum": checksum(stored)}, indent=1, allow_nan=False)
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr(_entry(_DOCUMENT), text)
        for number, array in enumerate(arrays):
            with archive.open(_entry(f"{number}.npy"), "w", force_zip64=True) as stream:
                np.lib.format.write_array(stream, array, allow_pickle=False)


def read_json(archive: zipfile.ZipFile) -> Any:
    """Return the archive's JSON document as it is stored, without loading its arrays."""
    return json.loads(archive.read(_DOCUMENT))


def checksum(stored: dict[str, Any]) -> str:
    """Return a stored document's SHA-256, whatever its spacing and order, to reveal an edit."""
    sealed = {key: value for key, value in stored.items() if key not in _UNSEALED}
    return hashlib.sha256(json.dumps(sealed, sort_keys=True).encode()).hexdigest()


def restored(value: Any, archive: zipfile.ZipFile) -> Any:
    """Return a stored value, with its arrays and its infinite numbers in their places."""
    if isinstance(value, list):
        return [restored(item, archive) for item in value]
    if not isinstance(value, dict):
        return value
    if value.get("type") == "array":
        with archive.open(value["file"]) as stream:
            array = np.lib.format.read_array(stream, allow_pickle=False)
            stream.read()  # the zip's own checksum is verified at the end
        return array
    if value.get("type") == "number":
        return float(value["text"])
    return {key: restored(item, archive) for key, item in value.items()}


def _stored(value: Any, arrays: list[np.ndarray]) -> Any:
    if isinstance(value, np.ndarray):
        arrays.append(value.astype(str) if value.dtype.kind == "O" else value)
        return {"type": "array", "file": f"{len(arrays) - 1}.npy"}
    if isinstance(value, dict):
        return {key: _stored(item, arrays) for key, item in value.items()}
    if isinstance(value, (list, tuple)):
        return [_stored(item, arrays) for item in value]
    if isinstance(value, (float, np.floating)) and not np.isfinite(value):
        return {"type": "number", "text": str(value)}
    return value.item() if isinstance(value, np.generic) else value


def _entry(name: str) -> zipfile.ZipInfo:
    entry = zipfile.ZipInfo(name)
    entry.compress_type = zipfile.ZIP_DEFLATED
    entry.external_attr = 0o644 << 16
    return entry
