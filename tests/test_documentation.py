"""The examples in the docs run, and the command's reference is complete."""

import re
import shlex
from pathlib import Path

import numpy as np
import pytest

import taperkrig
from taperkrig.cli import main
from taperkrig.cli.arguments import COMMANDS, build_parser
from taperkrig.fitting import abilities
from taperkrig.options.request import Request

DOCS = Path(__file__).parents[1] / "docs"
# The first makes the files of the next three.
PAGES = ("tutorial.md", "command.md", "python.md", "model-file.md", "time-and-depth.md",
         "barriers.md", "secondary-variables.md", "covariates.md", "classes.md")  # fmt: skip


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


def test_the_example_of_a_new_component_forecasts_a_season(monkeypatch):
    (code,) = re.findall(r"(?s)```python\n(.*?)```", (DOCS / "architecture.md").read_text("utf-8"))
    names = {"__name__": __name__}
    exec(compile(code, "architecture.md", "exec"), names)
    monkeypatch.setattr(abilities, "ABILITIES", (*abilities.ABILITIES, names["with_seasons"]))
    random = np.random.default_rng(0)
    places, days = random.uniform(0, 100, (1100, 2)), random.integers(0, 1000, 1100)
    values = np.sin(places[:, 0] / 20) + 3 * np.cos(days * 2 * np.pi / 365.25)
    start = np.datetime64("2020-01-01")
    model = taperkrig.fit(places, values + random.normal(0, 0.3, 1100), time=start + days)
    with pytest.warns(taperkrig.KrigingWarning, match="far beyond the data"):
        found = model.predict([[20 * np.pi, 50]] * 2, time=start + np.array([1278, 1461]))
    np.testing.assert_allclose(found.prediction, [-3, 3], atol=0.5)


@pytest.mark.parametrize("command", [command.name for command in COMMANDS])
def test_every_option_is_in_the_reference(command, capsys):
    with pytest.raises(SystemExit):
        main([command, "--help"])
    offered = set(re.findall(r"^  (?:-\w.*, )?(--[\w-]+)", capsys.readouterr().out, re.MULTILINE))
    documented = set(re.findall(r"--[\w-]+", (DOCS / "command.md").read_text("utf-8")))
    assert offered - documented == {"--help"}


def test_the_commands_for_data_that_are_not_here_are_well_formed():
    text = (DOCS / "tasks.md").read_text("utf-8").replace("\\\n", " ")
    lines = re.findall(r"(?m)^taperkrig (.*)", text)
    assert len(lines) == 5
    for line in lines:
        settings = vars(build_parser().parse_args(shlex.split(line)))
        assert Request.parse(settings["job"], settings).place == "rasters"


def test_every_link_leads_somewhere_and_every_picture_is_shown():
    shown = set()
    for page in [DOCS.parent / "README.md", *DOCS.glob("*.md")]:
        for name, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
            target = page.parent / name if name else page
            shown.add(target)
            assert target.exists(), (page.name, name)
            if anchor:
                headings = re.findall(r"(?m)^#+ (.*)", target.read_text("utf-8").lower())
                anchors = [re.sub(r"[^\w -]", "", each).replace(" ", "-") for each in headings]
                assert anchor in anchors, (page.name, anchor)
    assert set(DOCS.glob("images/*")) <= shown
