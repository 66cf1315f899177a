# Every target sets up .venv first, with only the extras that it needs.
PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: demo test lint export book lab chapters run-all classroom bench replicate
.PRECIOUS: $(VENV)/.with-%

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.core: settings.ini | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	@touch $@

$(VENV)/.with-%: settings.ini | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[$*]"
	@touch $@

demo: $(VENV)/.core  ## Fill the Texas housing panel, and write the results to demo/
	$(BIN)/gasnb demo -o demo --overwrite

test: $(VENV)/.with-test $(VENV)/.with-book  ## Run every notebook's tests; the chapters have a target of their own
	OPENBLAS_NUM_THREADS=1 $(BIN)/python -m pytest -n 2 --dist loadgroup -k "not chapters/" --durations=10

lint: $(VENV)/.with-test $(VENV)/.with-book $(VENV)/.with-dev  ## Check style and types
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

export: $(VENV)/.with-book  ## Write gasnb/ and README.md from the notebooks
	$(BIN)/nbdev-clean
	$(BIN)/nbdev-export
	$(BIN)/python -m tools.readme

book: $(VENV)/.with-book  ## Render the book into _book/
	$(BIN)/python -m tools.book

lab: $(VENV)/.with-lab  ## Open the notebooks
	$(BIN)/jupyter lab nbs/index.ipynb

chapters: $(VENV)/.with-lab  ## Run the chapters in real kernels, as a reader would
	OPENBLAS_NUM_THREADS=1 $(BIN)/python tools/run_all.py nbs/chapters

run-all: $(VENV)/.with-lab  ## Run every notebook in a real kernel, as a reader would
	OPENBLAS_NUM_THREADS=1 $(BIN)/python tools/run_all.py nbs

classroom: $(VENV)/.with-classroom  ## Serve the classroom labs on this machine only
	$(BIN)/gasnb classroom

bench: $(VENV)/.with-test $(VENV)/.with-book  ## Run every benchmark, and write the performance page
	$(BIN)/python -m benchmarks

replicate: $(VENV)/.with-test $(VENV)/.with-book  ## Run the replications at full size, and store their tables
	GASNB_SLOW=1 $(BIN)/python -m tools.notebooks --slow nbs/replication/*.ipynb
	$(BIN)/nbdev-clean
