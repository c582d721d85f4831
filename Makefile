.PHONY: demo test test-qgis-newer test-windows test-oldest lint zip translations test-environment

# The demo has an environment of its own, because the tests' one must see Debian's QGIS.
DEMO_VENV ?= .venv-demo
VENV ?= .venv
PYTHON ?= python3
# Where the other platforms are kept between runs. It can be deleted at any time.
PLATFORMS ?= $(HOME)/.cache/taperkrig

demo: $(DEMO_VENV)/.ready
	$(DEMO_VENV)/bin/python .ci/demo.py demo

test: test-environment
	.ci/test $(VENV)

# These three are too slow for .ci/run. TESTS passes arguments to pytest.
test-qgis-newer test-windows test-oldest:
	.ci/platforms/$(@:test-%=%) "$(PLATFORMS)" $(TESTS)

lint: test-environment
	.ci/lint $(VENV)

zip:
	$(PYTHON) .packaging/build_zip.py dist

# Updates the catalogues in i18n/ and lists what is untranslated.
translations:
	$(PYTHON) .packaging/translations.py update

test-environment:
	.ci/install-system
	.ci/install-python $(VENV)

$(DEMO_VENV)/.ready: pyproject.toml
	$(PYTHON) .ci/make_venv.py $(DEMO_VENV)
	$(DEMO_VENV)/bin/python -m pip install --quiet --prefer-binary --editable ".[demo]"
	touch $@
