import os
from pathlib import Path

import pytest

from support.database import build_database


@pytest.fixture(scope="session")
def outside():
    """The folder of real files and other programs' results, which the project may not hold."""
    folder = os.environ.get("LIFETAB_OUTSIDE")
    if not folder or not Path(folder).is_dir():
        pytest.skip("LIFETAB_OUTSIDE does not name the folder of real Census, SRS and reference files")
    return Path(folder)


@pytest.fixture(scope="session")
def built():
    """Every database that `build` has made from input tables so far."""
    return []


@pytest.fixture(scope="session")
def build(tmp_path_factory, built):
    """Runs `dbt build`, data tests included, on input tables given as DataFrames or lists of them.

    A build takes many seconds, so a test module makes one, with each of its cases as a population.
    """

    def run(**tables):
        database = build_database(tmp_path_factory.mktemp("build"), tables)
        if tables:
            built.append(database)
        return database

    return run


def pytest_collection_modifyitems(items):
    items.sort(key=lambda item: item.name.startswith("test_skipped_models"))


@pytest.fixture(scope="session")
def papers(build):
    """The shipped data."""
    return build()
