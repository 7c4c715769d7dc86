"""One build of synthetic data, and the clients that open it."""

import shutil
from pathlib import Path

import duckdb
import pytest

from support import product_cases


@pytest.fixture(scope="session")
def inputs(tmp_path_factory):
    """The same rows as the build has, as CSV files for the stored macros."""
    folder = tmp_path_factory.mktemp("inputs")
    for name in ("death_rates", "deaths", "population"):
        getattr(product_cases, name)().to_csv(folder / f"{name}.csv", index=False)
    return folder


@pytest.fixture(scope="session")
def product(build):
    return build(
        death_rates=product_cases.death_rates(),
        deaths=[product_cases.deaths(), *product_cases.registered_deaths()],
        population=product_cases.population(),
        children=product_cases.children(),
    )


@pytest.fixture(scope="session")
def renamed(product, tmp_path_factory):
    return Path(shutil.copy(product.path, tmp_path_factory.mktemp("renamed") / "handed on.db"))


@pytest.fixture
def sql(renamed):
    """Queries a renamed copy, read-only and without the plugin. Keyword arguments are the caller's tables."""
    with duckdb.connect(renamed, read_only=True) as connection:

        def query(text, **frames):
            for name, frame in frames.items():
                connection.register(name, frame)
            return connection.execute(text).df()

        yield query
