"""The examples in the docs run, and the command's reference is complete."""

import re
import shlex
from pathlib import Path

import pytest

from taperkrig.cli import main
from taperkrig.cli.commands import COMMANDS

DOCS = Path(__file__).parents[1] / "docs"
PAGES = ("tutorial.md", "command.md", "python.md", "model-file.md")  # the first makes the files


def test_the_examples_run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    for page in PAGES:
        examples = re.findall(r"```(\w+)\n(.*?)```", (DOCS / page).read_text("utf-8"), re.DOTALL)
        assert examples
        names = {}
        for language, code in examples:
            if language == "python":
                exec(compile(code, page, "exec"), names)
                continue
            for line in code.replace("\\\n", " ").splitlines():
                program, *arguments = shlex.split(line)
                assert program == "taperkrig" and main(arguments) == 0, line
    assert "Transform: log, since it predicts" in capsys.readouterr().err


@pytest.mark.parametrize("command", [command.name for command in COMMANDS])
def test_every_option_is_in_the_reference(command, capsys):
    with pytest.raises(SystemExit):
        main([command, "--help"])
    offered = set(re.findall(r"^  (?:-\w.*, )?(--[\w-]+)", capsys.readouterr().out, re.MULTILINE))
    documented = set(re.findall(r"--[\w-]+", (DOCS / "command.md").read_text("utf-8")))
    assert offered - documented == {"--help"}
