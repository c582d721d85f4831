"""Write the zip that QGIS installs. usage: build_zip.py [FOLDER]"""

from __future__ import annotations

import re
import runpy
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from translations import ROOT, compile_into

PACKAGE = "taperkrig_qgis"
SHIPPED = (
    "__init__.py",
    "CHANGELOG.md",
    "LICENSE",
    "README.md",
    "core/**/*.py",
    "plugin/**/*.py",
    "plugin/**/*.svg",
    "plugin/**/*.model3",
)


def contents(version: str) -> dict[str, bytes]:
    """Each file of the plugin, by its path within the plugin's folder."""
    paths = [path for pattern in SHIPPED for path in ROOT.glob(pattern)]
    files = {path.relative_to(ROOT).as_posix(): path.read_bytes() for path in paths}
    metadata = (ROOT / "metadata.txt").read_text(encoding="utf-8")
    stamped = re.sub(r"(?m)^(;.*\n)*version=.*$", f"version={version}", metadata)
    files["metadata.txt"] = stamped.encode()
    with TemporaryDirectory() as folder:
        files.update(
            {f"i18n/{each.name}": each.read_bytes() for each in compile_into(Path(folder))}
        )
    return files


def build(folder: Path) -> Path:
    """The same sources give the same bytes: entries are sorted and carry no date."""
    version = runpy.run_path(str(ROOT / "core/runtime/version.py"))["__version__"]
    files = contents(version)
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"{PACKAGE}-{version}.zip"
    with ZipFile(path, "w") as archive:
        for name in sorted(files):
            entry = ZipInfo(f"{PACKAGE}/{name}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, files[name], ZIP_DEFLATED)
    return path


if __name__ == "__main__":
    print(build(Path(sys.argv[1] if len(sys.argv) > 1 else "dist")))
