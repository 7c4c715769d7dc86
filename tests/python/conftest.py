import os
from pathlib import Path

import pytest

from support.database import ROOT, build_database


@pytest.fixture(scope="session")
def outside():
    """The folder of real files and other programs' results, which the project may not hold."""
    folder = os.environ.get("LIFETAB_OUTSIDE")
    if not folder or not Path(folder).is_dir():
        pytest.skip("LIFETAB_OUTSIDE does not name the folder of real Census, SRS and reference files")
    return Path(folder)


@pytest.fixture(scope="session")
def build(tmp_path_factory):
    """Builds input tables given as DataFrames or lists of them, and runs dbt's data tests on the result.

    A build takes seconds, so a test module makes one, with each of its cases as a population.
    """
    return lambda **tables: build_database(tmp_path_factory.mktemp("build"), tables)


@pytest.fixture(scope="session")
def papers(build):
    """The shipped data."""
    return build()


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """One worker takes a whole folder, so that its builds are made once, and one takes all that start dbt."""
    for item in items:
        for fixture, mark in (("outside", "real"), ("browser", "browser")):
            if fixture in item.fixturenames:
                item.add_marker(mark)
        starts_dbt = item.get_closest_marker("dbt")
        item.add_marker(pytest.mark.xdist_group("dbt" if starts_dbt else item.path.parent.name))


@pytest.fixture(scope="session")
def old_duckdb():
    folder = Path(os.environ.get("LIFETAB_OLD_DUCKDB", ROOT / ".venv" / "old-duckdb"))
    if not folder.is_dir():
        pytest.skip(f"There is no DuckDB 1.x in {folder}; make test installs one")
    return folder
