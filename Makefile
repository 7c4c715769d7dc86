PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
INSTALLED := $(VENV)/.installed
OLD_DUCKDB := $(VENV)/old-duckdb
SPARK := $(VENV)/spark-packages
QUICKLY := PYTHONPATH=$(CURDIR)/.ci/site

.PHONY: all bench build clean docs lint lint-python lint-sql mutations quick spark spark-bench test

all: build
	@$(BIN)/python -c "import duckdb; duckdb.connect('lifetab.duckdb', read_only=True).sql(\"select area, period, sex, round(e0, 1) as e0 from life_expectancy where recommended and dataset = 'bhat_2000' and area in ('India', 'Kerala', 'Uttar Pradesh') and period = '1990-97'\").show()"

$(INSTALLED): pyproject.toml requirements.txt requirements-overrides.txt
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --requirement requirements.txt
	$(BIN)/pip install --quiet --no-deps --no-build-isolation --requirement requirements-overrides.txt --editable .
	touch $@

# BI drivers are built on DuckDB 1.x. It has a folder of its own, since an environment holds one version of a package.
$(OLD_DUCKDB): | $(INSTALLED)
	$(BIN)/pip install --quiet --no-deps --target $@ \
		"duckdb==1.1.3; python_version < '3.14'" "duckdb==1.4.5; python_version >= '3.14'"

# Apart too, so that `make test` goes on proving that nothing else needs Spark.
$(SPARK): requirements-spark.txt | $(INSTALLED)
	$(BIN)/pip install --quiet --no-deps --no-compile --upgrade --target $@ --requirement $<
	touch $@

build: $(INSTALLED)
	$(QUICKLY) $(BIN)/dbt build

lint: lint-python lint-sql

lint-python: $(INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/lint-imports --no-cache
	$(BIN)/mypy

lint-sql: $(INSTALLED)
	$(QUICKLY) $(BIN)/sqlfluff lint --processes 0 models tests/singular

# Two workers leave a quarter of two cores idle.
test: lint-python $(OLD_DUCKDB)
	$(QUICKLY) $(BIN)/pytest --numprocesses 3

# For everyday work: no dbt, browser, real files or SQL lint. ONLY=districts narrows it to a folder of tests.
quick: $(INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/pytest --numprocesses auto --maxprocesses 4 --exitfirst -m "not dbt and not real and not browser" tests/python/$(ONLY)

# The release draws its report with matplotlib.
bench: $(INSTALLED)
	$(BIN)/pip install --quiet --constraint requirements.txt lifetables==0.0.11 matplotlib==3.11.2
	$(BIN)/python -m benchmarks $(ONLY)

docs: $(INSTALLED)
	$(BIN)/python -m docs.generate

spark: $(SPARK)
	PYTHONPATH=$(abspath $(SPARK)):$(CURDIR)/tests/python $(BIN)/python tests/python/spark/check_parity.py

spark-bench: $(SPARK)
	PYTHONPATH=$(abspath $(SPARK)) SPARK_EXECUTOR_MEMORY=3g $(BIN)/python -m benchmarks.two_executors

# How many wrong changes to the SQL `dbt build` catches. SEED chooses the changes.
mutations: $(INSTALLED)
	$(BIN)/python -m mutations $(if $(SEED),--seed $(SEED))

clean:
	rm -rf target logs lifetab.duckdb
