"""What scripts and saved models rely on, and what the dialogs explain."""

from dataclasses import fields

from qgis.core import QgsApplication
from qgis_support import Log, algorithm, memory_layer, new_context

# Released values: add at the end, and never reorder.
CHOICES = {
    "method": ("auto", "lasso-em", "taper", "low-rank"),
    "covariance": (None, "exponential", "spherical", "cubic", "gaussian", "matern"),
    "taper": (None, "spherical", "wendland1", "wendland2"),
    "trend": (None, "none", "constant", "linear", "quadratic", "selected"),
    "basis": ("lasso", "bisquare"),
    "transform": ("none", "log", "box-cox", "normal-score"),
}
IDS = """krige krigeatpoints fit info predict predictatpoints polygonmeans components exceedance
quantiles simulate validate compare report variogram"""
KERNELS = ("cubic", "spherical", "wendland1", "wendland2", "bisquare")


def fit_options(**parameters):
    from taperkrig_qgis.plugin.call import Call

    krige = algorithm("krige")
    return krige.request(Call(krige, parameters, new_context(), Log())).fit


def test_everything_has_help_a_group_and_tags():
    algorithms = QgsApplication.processingRegistry().providerById("taperkrig").algorithms()
    assert set(IDS.split()) <= {each.name() for each in algorithms}
    for each in algorithms:
        assert each.shortHelpString() and each.group() and "kriging" in each.tags()
        assert not each.icon().pixmap(16).isNull()
        assert [one.name() for one in each.parameterDefinitions() if not one.help()] == []


def test_the_main_dialog_is_short():
    from taperkrig_qgis.plugin.compatibility import ADVANCED

    krige = algorithm("krige")
    definitions = krige.parameterDefinitions()
    assert [each.name() for each in definitions if not each.flags() & ADVANCED] == [
        "INPUT", "FIELD", "CELL_SIZE", "EXTENT", "MASK", "CLIP", "TRANSFORM",
        "OUTPUT", "OUTPUT_SD", "OUTPUT_PROBABILITIES", "REPORT", "SAVE_MODEL",
    ]  # fmt: skip


def test_choices_keep_their_indexes():
    for name, values in CHOICES.items():
        method = {"METHOD": 3 if name == "basis" else 1}  # one that uses the option
        found = [fit_options(**{**method, name.upper(): index}) for index in range(len(values))]
        assert tuple(getattr(options, name) for options in found) == values
    assert fit_options(METHOD=1, BASIS_KERNELS=[0, 1, 2, 3, 4]).basis_kernels == KERNELS


def test_every_fit_option_can_be_set_and_defaults_to_the_cores_default():
    from taperkrig_qgis.core.options.table import FitOptions

    assert fit_options() == FitOptions()
    lake = memory_layer([("Polygon((0 0, 9 0, 9 9, 0 0))", 1)], "Polygon")
    needs = {
        "anisotropy": {"ANISOTROPY": 2, "ANISOTROPY_AZIMUTH": 30},
        "basis": {"METHOD": 3},
        "bounds": {"BOUNDS": "none, 100"},
        "basis_kernels": {"METHOD": 1, "BASIS_KERNELS": [1]},
        "basis_ranges": {"METHOD": 1, "BASIS_RANGES": "1 2.5"},
        "taper": {"METHOD": 1},
        "shore_value": {"WITHIN": lake},
    }
    for each in fields(FitOptions):
        options = fit_options(**{each.name.upper(): 1, **needs.get(each.name, {})})
        assert getattr(options, each.name) != each.default
    assert fit_options(**needs["basis_ranges"]).basis_ranges == (1, 2.5)
    assert fit_options(**needs["anisotropy"]).anisotropy == (30, 2)
    assert fit_options(NUGGET=0, LEVELS=0) == FitOptions(nugget=0, levels=0)


def test_it_unloads_and_loads_again(application):
    application.plugin.unload()
    assert algorithm("krige") is None
    application.plugin.initProcessing()
    assert algorithm("krige").id() == "taperkrig:krige"
