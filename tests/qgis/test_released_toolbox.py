"""Every id, parameter, choice number and output that a release offered is still there."""

import json
from pathlib import Path

from record_toolbox import toolbox

RELEASED = json.loads((Path(__file__).parent / "released_toolbox.json").read_text())
LINES = 1  # as a kind of source


def test_algorithms_keep_their_ids_groups_and_outputs():
    found, algorithms = toolbox(), [key for key in RELEASED if " " not in key]
    assert len(algorithms) == 14
    for key in algorithms:
        assert found[key]["group"] == RELEASED[key]["group"]
        assert RELEASED[key]["outputs"].items() <= found[key]["outputs"].items()


def test_parameters_accept_what_they_did():
    found = toolbox()
    for key, released in RELEASED.items():
        if " " not in key:
            continue
        now, choices = found[key], released.get("options", [])
        for same in ("type", "allow_multiple", "data_type"):
            assert now.get(same) == released.get(same), (key, same)
        added = [LINES] if key.endswith((" INPUT", " MASK")) else []  # contours and outlines
        assert now.get("data_types", []) == released.get("data_types", []) + added, key
        assert now.get("options", [])[: len(choices)] == choices, key
        assert now["optional"] >= released["optional"], key
        assert now.get("min", 0) <= released.get("min", 0), key
        if key.endswith(" TRANSFORM"):  # changed on purpose: "None" mapped skewed values wrongly
            assert now["options"][now["default"]] == "Automatic" and now["default"] == 4, key
        else:
            assert released["default"] in (None, now["default"]), key


def test_no_new_parameter_is_required():
    for key, now in toolbox().items():
        if " " in key and key not in RELEASED and key.split()[0] in RELEASED:
            assert now["optional"], key
