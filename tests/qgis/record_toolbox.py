"""What scripts and saved models can rely on in the toolbox.

released_toolbox.json holds `toolbox()` as a release gave it. Never make it again.
"""

from qgis.core import QgsApplication


def toolbox():
    """Each algorithm's group, parameters and outputs, by "id name"."""
    found = {}
    for algorithm in QgsApplication.processingRegistry().providerById("taperkrig").algorithms():
        outputs = {output.name(): output.type() for output in algorithm.outputDefinitions()}
        found[algorithm.id()] = {"group": algorithm.groupId(), "outputs": outputs}
        for parameter in algorithm.parameterDefinitions():
            found[f"{algorithm.id()} {parameter.name()}"] = _described(parameter)
    return found


def _described(parameter):
    details = parameter.toVariantMap()
    wanted = ("options", "allow_multiple", "data_type", "data_types", "min")
    return {
        "type": parameter.type(),
        "optional": bool(parameter.flags() & parameter.FlagOptional),
        "default": parameter.defaultValue(),
        **{key: details[key] for key in wanted if key in details},
    }
