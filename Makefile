PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --no-compile --disable-pip-version-check --constraint constraints.txt
export NO_MKDOCS_2_WARNING := 1

.PHONY: serve site test browsers lint bench mutate audit

serve: .venv/site-installed
	$(BIN)/mdcore site serve

site: .venv/site-installed
	$(BIN)/mdcore site build site

test: .venv/dev-installed
	$(MAKE) --no-print-directory --jobs 2 lint browsers
	$(BIN)/python -m pytest --numprocesses 2 --dist worksteal

browsers: .venv/dev-installed
	$(BIN)/python -m tools.browser

lint: .venv/dev-installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/python -m tools.lint_js

bench: browsers
	$(INSTALL) --editable ".[bench]"
	$(BIN)/python -m tools.bench

audit: browsers
	$(BIN)/mdcore site build site
	$(BIN)/python -m tools.audit site

mutate: .venv/dev-installed
	$(BIN)/python -m tools.mutate

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/site-installed: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) --editable ".[site]"
	touch $@

.venv/dev-installed: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) --editable ".[site,numeric,dev]"
	touch $@
