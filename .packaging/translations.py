"""Keep the catalogues in i18n/ in step with the `tr("...")` literals of core/ and plugin/.

usage: translations.py update | check

Qt's own extractor silently drops some calls, so this one reads Python's syntax tree.
"""

from __future__ import annotations

import ast
import shutil
import subprocess
import sys
from pathlib import Path
from string import Formatter
from xml.etree import ElementTree
from xml.sax.saxutils import escape

ROOT = Path(__file__).resolve().parents[1]
LANGUAGES = ("fr", "es", "pt_BR")
MARKERS = ("tr", "phrase")  # the functions of core/messages.py that take a literal
HEADER = """<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="{language}" sourcelanguage="en">
<extra-provenance>Model-translated: not reviewed by a native speaker.</extra-provenance>
<context>
    <name>TaperKrig</name>
"""


def extract(root: Path) -> tuple[dict[str, str], list[str]]:
    """Each template with the first file that has it, and the calls that cannot be extracted."""
    templates: dict[str, str] = {}
    faults = []
    for path in sorted([*root.glob("core/**/*.py"), *root.glob("plugin/**/*.py")]):
        name = path.relative_to(root).as_posix()
        for call in _calls(path):
            first = call.args[0] if call.args else None
            if isinstance(first, ast.Constant) and isinstance(first.value, str):
                templates.setdefault(first.value, name)
            else:
                faults.append(f"{name}:{call.lineno}: tr() needs a plain string literal")
    return templates, faults


def _calls(path: Path) -> list[ast.Call]:
    nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
    calls = [node for node in nodes if isinstance(node, ast.Call)]
    named = [call for call in calls if ast.unparse(call.func).rpartition(".")[2] in MARKERS]
    return sorted(named, key=lambda call: (call.lineno, call.col_offset))


def catalogue_path(root: Path, language: str) -> Path:
    return root / "i18n" / f"taperkrig_{language}.ts"


def read(path: Path) -> dict[str, str]:
    """Translations by template; empty where there is none yet."""
    messages = ElementTree.parse(path).iter("message") if path.exists() else ()
    return {each.findtext("source", ""): each.findtext("translation", "") for each in messages}


def write(path: Path, language: str, templates: dict[str, str], known: dict[str, str]) -> None:
    """Without line numbers, so that moving code does not change the catalogues."""
    entries = [HEADER.format(language=language)]
    for template, file in templates.items():
        text = known.get(template, "")
        state = "" if text else ' type="unfinished"'
        entries.append(
            f'    <message>\n        <location filename="../{file}"/>\n'
            f"        <source>{escape(template)}</source>\n"
            f"        <translation{state}>{escape(text)}</translation>\n    </message>\n"
        )
    path.write_text("".join(entries) + "</context>\n</TS>\n", encoding="utf-8")


def update(root: Path) -> list[str]:
    """Add new templates, drop those that are gone, and list what is untranslated."""
    templates, _ = extract(root)
    missing: dict[str, list[str]] = {}
    for language in LANGUAGES:
        path = catalogue_path(root, language)
        known = read(path)
        write(path, language, templates, known)
        for template in templates:
            if not known.get(template):
                missing.setdefault(template, []).append(language)
    for template, languages in missing.items():
        print(f"{templates[template]} [{' '.join(languages)}] {template!r}")
    print(f"{len(missing)} of {len(templates)} strings lack a translation.")
    return check(root)


def check(root: Path) -> list[str]:
    """Strings that are not extracted, and translations whose placeholders differ."""
    templates, faults = extract(root)
    for language in LANGUAGES:
        known = read(catalogue_path(root, language))
        for template in templates:
            if template not in known:
                faults.append(f"{language}: not extracted (run make translations): {template!r}")
            elif known[template] and _placeholders(known[template]) != _placeholders(template):
                faults.append(f"{language}: the placeholders differ: {template!r}")
    return faults


def _placeholders(text: str) -> set[tuple] | None:
    try:
        return {part[1:] for part in Formatter().parse(text) if part[1] is not None}
    except ValueError:  # a stray brace
        return None


def compile_into(folder: Path) -> list[Path]:
    """The binary catalogues that QGIS loads."""
    program = next(filter(None, map(shutil.which, ("lrelease", "lrelease-qt5", "lrelease6"))), None)
    if program is None:
        sys.exit("Qt's lrelease is missing. On Debian: apt install qttools5-dev-tools")
    compiled = []
    for language in LANGUAGES:
        source = catalogue_path(ROOT, language)
        compiled.append(folder / source.with_suffix(".qm").name)
        subprocess.run([program, "-silent", source, "-qm", compiled[-1]], check=True)
    return compiled


def main(arguments: list[str]) -> str | None:
    if arguments not in (["update"], ["check"]):
        return __doc__
    return "\n".join(update(ROOT) if arguments == ["update"] else check(ROOT)) or None


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
