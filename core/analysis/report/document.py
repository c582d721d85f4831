"""The HTML that pages are made of. Text is escaped here; `body` and `drawing` are markup."""

from __future__ import annotations

import base64
import struct
import zlib
from collections.abc import Iterable, Sequence
from html import escape

import numpy as np

from ...runtime.version import __version__

_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"
_STYLE = """
body{font:15px/1.5 system-ui,sans-serif;color:#222;background:#fff;max-width:980px;margin:2em auto;
padding:0 1em;overflow-wrap:anywhere;-webkit-print-color-adjust:exact;print-color-adjust:exact}
h1{font-size:1.7em;margin:0 0 .5em}h2{border-bottom:1px solid #ccc;margin:1.4em 0 .5em}
h3{margin:.4em 0;font-size:1em}h2,h3{break-after:avoid}svg{width:100%;display:block}
.row{display:flex;gap:0 2em;margin-bottom:.8em}.row>*{flex:1;min-width:0}
.row,figure,table,li,.verdict,.whole{break-inside:avoid}figure{margin:0}
figcaption,footer,.note{color:#555;font-size:.88em}footer{margin-top:2em}
.verdict,.warnings{border-left:4px solid #2e7d4f;background:#eef7f1;padding:.6em 1em;margin:.8em 0}
.verdict p{margin:.3em 0}.verdict strong{font-size:1.15em}
.doubtful,.warnings{border-color:#d9661f;background:#fff4e0}.warnings{padding-left:2em}
table{border-collapse:collapse;margin:.3em 0 .6em;font-variant-numeric:tabular-nums}
td,th{padding:.15em 0 .15em 1.4em;text-align:right;border-bottom:1px solid #e3e3e3;
overflow-wrap:normal}td{white-space:nowrap}td:first-child,th:first-child{padding-left:0;text-align:left}
.key{display:inline-block;margin-right:.8em}.key b{display:inline-block;width:.9em;height:.9em;
margin-right:.3em;vertical-align:-.1em}
figure table{width:100%;font-size:.88em}figure td,figure th{padding-left:.7em}
@media screen and (max-width:640px){.row{display:block}table{display:block;overflow-x:auto}}
@page{margin:15mm}@media print{body{font-size:9.5pt;margin:0;padding:0;max-width:none}}
"""


def document(title: str, body: str) -> str:
    """Return a whole HTML page, which runs no script and loads nothing."""
    return (
        '<!DOCTYPE html>\n<html><head><meta charset="utf-8">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">\n'
        '<meta name="viewport" content="width=device-width,initial-scale=1">\n'
        f"<title>{escape(title)}</title><style>{_STYLE}</style></head>\n"
        f"<body><h1>{escape(title)}</h1>\n{body}\n"
        f"<footer>TaperKrig {__version__}</footer></body></html>\n"
    )


def section(title: str, *parts: str) -> str:
    """Return the HTML of a heading and what follows it."""
    return "\n".join([f"<h2>{escape(title)}</h2>", *parts])


def unbroken(body: str) -> str:
    """Return the HTML wrapped so that it prints on one page."""
    return f'<div class="whole">{body}</div>'


def figure(title: str, drawing: str, caption: str) -> str:
    """Return the HTML of a drawing, with a title and a caption on how to read it."""
    note = f"<figcaption>{escape(caption)}</figcaption>"
    return f"<figure><h3>{escape(title)}</h3>{drawing}{note}</figure>"


def in_pairs(*parts: str) -> str:
    """Return the HTML parts laid out two to a row."""
    padded = [*parts, "<div></div>"]
    rows = (padded[start] + padded[start + 1] for start in range(0, len(parts), 2))
    return "\n".join(f'<div class="row">{row}</div>' for row in rows)


def paragraph(text: str, style: str = "") -> str:
    """Return an HTML paragraph of plain text."""
    return f'<p class="{style}">{escape(text)}</p>'


def bullets(lines: Iterable[str], style: str = "") -> str:
    """Return an HTML list of plain texts."""
    return f'<ul class="{style}">{"".join(f"<li>{escape(line)}</li>" for line in lines)}</ul>'


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """Return an HTML table of plain texts."""
    lines = ["".join(f"<th>{escape(name)}</th>" for name in header)]
    lines += ["".join(f"<td>{escape(text)}</td>" for text in row) for row in rows]
    return f"<table>{''.join(f'<tr>{line}</tr>' for line in lines)}</table>"


def coloured(values: np.ndarray, ramp: str, breaks: Sequence[float]) -> np.ndarray:
    """Return each value's RGBA colour, from 0 to 255 along a last axis. NaN is transparent."""
    shares = np.nan_to_num(np.interp(values, breaks, np.linspace(0, 1, len(breaks))))
    colours = np.array([list(bytes.fromhex(colour[1:])) for colour in ramp.split()])
    channels = [np.interp(shares, np.linspace(0, 1, len(colours)), each) for each in colours.T]
    return np.stack([*channels, 255 * ~np.isnan(values)], axis=-1).astype(np.uint8)


def png_address(pixels: np.ndarray) -> str:
    """Return a PNG data URL for pixels of shape (height, width, 4)."""
    height, width, _ = pixels.shape
    rows = np.pad(pixels.astype(np.uint8).reshape(height, -1), ((0, 0), (1, 0)))  # no filter
    png = b"\x89PNG\r\n\x1a\n" + _chunk(
        b"IHDR", struct.pack(">IIBBBBB", width, height, 8, 6, 0, 0, 0)
    )
    png += _chunk(b"IDAT", zlib.compress(rows.tobytes())) + _chunk(b"IEND", b"")
    return f"data:image/png;base64,{base64.b64encode(png).decode()}"


def _chunk(kind: bytes, data: bytes) -> bytes:
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))
