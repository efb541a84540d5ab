# Needs only Python 3.11 or later and make. Every path is relative, so the checkout's may hold spaces.

PYTHON ?= python3
UV ?= uv
# Not ?=, as some shells export HOST as the machine's name. Override with `make run HOST=0.0.0.0 PORT=9000`.
HOST = 127.0.0.1
PORT ?= 8000
PYTEST_ARGS ?=

VENV := .venv
PY := $(VENV)/bin/python
LOWEST := $(VENV)/lowest
INSTALL := $(PY) -m pip install --quiet --disable-pip-version-check --no-deps
COMPILE := "$(UV)" pip compile --quiet --universal --generate-hashes --python-version 3.11 \
	--custom-compile-command "make pins"

.PHONY: help run test lowest installs lint bench agreement openapi pins setup
.NOTPARALLEL:

help:
	@echo "make run      set up and serve on http://$(HOST):$(PORT) (HOST=, PORT=)"
	@echo "make test     set up and run the tests (PYTEST_ARGS=)"
	@echo "make lowest   run the smoke test on the lowest versions that pyproject.toml allows (Python 3.11 or 3.12)"
	@echo "make installs  install a wheel and a git URL into empty environments, from the index, and try each"
	@echo "make lint     check style, formatting, types and the direction of imports"
	@echo "make bench    measure speed and memory, as ratios in one run (Linux)"
	@echo "make agreement  check the life-cycle results against Brightway's bw2calc"
	@echo "make openapi  rewrite openapi.json and docs/edition.schema.json"
	@echo "make pins     rewrite requirements/ from pyproject.toml, keeping the versions that still fit (needs uv)"
	@echo "make setup    only set up $(VENV), with the development tools"

run: $(VENV)/.project
	$(VENV)/bin/greendesign serve --host "$(HOST)" --port "$(PORT)"

# With bytecode cached even where the shell turns that off: the tests start many interpreters.
test: setup
	PYTHONDONTWRITEBYTECODE= $(PY) -m pytest -n auto --dist loadgroup $(PYTEST_ARGS)

lowest: $(LOWEST)/.installed
	$(LOWEST)/bin/python -m pip check
	$(LOWEST)/bin/python -m pytest -m smoke tests/test_smoke.py tests/faults $(PYTEST_ARGS)

installs: setup
	GREENDESIGN_TEST_FROM_INDEX=1 $(PY) -m pytest tests/test_install.py $(PYTEST_ARGS)

lint: setup
	$(PY) -m ruff check .
	$(PY) -m ruff format --check .
	$(PY) -m mypy
	$(VENV)/bin/lint-imports --no-cache

bench: $(VENV)/.project $(VENV)/.bench
	$(PY) -m benchmarks

agreement: $(VENV)/.project $(VENV)/.bench
	$(PY) -m benchmarks.agreement

# Written aside first, so that a failure leaves the committed file whole.
openapi: $(VENV)/.project
	$(VENV)/bin/greendesign openapi > $(VENV)/openapi.json
	mv $(VENV)/openapi.json openapi.json
	$(VENV)/bin/greendesign standards schema > docs/edition.schema.json

# dev.txt is resolved first and the others are cut from it, so that what ships is what was tested.
pins:
	$(COMPILE) pyproject.toml --extra dev -o requirements/dev.txt
	$(COMPILE) pyproject.toml -c requirements/dev.txt --no-annotate -o requirements/runtime.txt
	$(COMPILE) requirements/build.in -c requirements/dev.txt --no-annotate -o requirements/build.txt
	$(COMPILE) pyproject.toml --extra bench -c requirements/dev.txt --no-annotate -o requirements/bench.txt
	$(COMPILE) pyproject.toml requirements/lowest.in --resolution lowest-direct --upgrade --no-annotate -o requirements/lowest.txt

setup: $(VENV)/.project $(VENV)/.dev

$(VENV)/.created:
	@"$(PYTHON)" -c 'import sys; sys.exit(0 if sys.version_info >= (3, 11) else "Python 3.11 or later is needed: name one with PYTHON=")'
	"$(PYTHON)" -m venv $(VENV)
	@touch $@

$(VENV)/.runtime: requirements/runtime.txt requirements/build.txt $(VENV)/.created
	$(INSTALL) --require-hashes -r requirements/runtime.txt -r requirements/build.txt
	@touch $@

$(VENV)/.dev: requirements/dev.txt $(VENV)/.created
	$(INSTALL) --require-hashes -r requirements/dev.txt
	@touch $@

$(VENV)/.bench: requirements/bench.txt $(VENV)/.created
	$(INSTALL) --require-hashes -r requirements/bench.txt
	@touch $@

$(LOWEST)/.installed: requirements/lowest.txt $(VENV)/.created
	"$(PYTHON)" -m venv --clear $(LOWEST)
	$(LOWEST)/bin/python -m pip install --quiet --disable-pip-version-check --no-deps --require-hashes -r requirements/lowest.txt
	@touch $@

$(VENV)/.project: pyproject.toml $(VENV)/.runtime
	$(INSTALL) --no-build-isolation --editable .
	@touch $@
