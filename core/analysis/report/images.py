"""Arrays as inline PNG images."""

from __future__ import annotations

import base64
import struct
import zlib
from collections.abc import Sequence
from html import escape

import numpy as np

# Both ramps rise steadily in lightness.
PREDICTION_RAMP = ("#440154", "#3b528b", "#21918c", "#5ec962", "#fde725")
SD_RAMP = ("#000004", "#51127c", "#b73779", "#fc8961", "#fcfdbf")


def map_image(values: np.ndarray, ramp: Sequence[str], title: str) -> str:
    """The image and its colour bar, stretched between the 1st and 99th percentiles."""
    known = values[np.isfinite(values)]
    low, high = np.percentile(known, [1, 99]) if len(known) else (0.0, 0.0)
    shares = np.nan_to_num((values - low) / ((high - low) or 1))
    colours = np.array([list(bytes.fromhex(colour[1:])) for colour in ramp])
    channels = [np.interp(shares, np.linspace(0, 1, len(ramp)), each) for each in colours.T]
    pixels = np.dstack([*channels, 255 * np.isfinite(values)])
    labels = "".join(f"<span>{value:.5g}</span>" for value in (low, (low + high) / 2, high))
    bar = f'<div class="bar" style="background:linear-gradient(90deg,{",".join(ramp)})"></div>'
    return f'{image(pixels, title)}{bar}<div class="ends">{labels}</div>'


def image(pixels: np.ndarray, title: str) -> str:
    """An img element for (height, width, 4) red, green, blue and opacity from 0 to 255."""
    height, width, _ = pixels.shape
    rows = np.pad(pixels.astype(np.uint8).reshape(height, -1), ((0, 0), (1, 0)))  # no filter
    png = b"\x89PNG\r\n\x1a\n" + _chunk(
        b"IHDR", struct.pack(">IIBBBBB", width, height, 8, 6, 0, 0, 0)
    )
    png += _chunk(b"IDAT", zlib.compress(rows.tobytes())) + _chunk(b"IEND", b"")
    return (
        f'<img alt="{escape(title)}" src="data:image/png;base64,{base64.b64encode(png).decode()}">'
    )


def _chunk(kind: bytes, data: bytes) -> bytes:
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))
