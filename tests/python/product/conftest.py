"""One build of synthetic data, and the clients that open it."""

import shutil
from pathlib import Path

import duckdb
import pytest
from playwright.sync_api import sync_playwright

from lifetab.cli import main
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
        death_rates=[product_cases.death_rates(), *product_cases.improving()],
        deaths=[product_cases.deaths(), *product_cases.registered_deaths(), *product_cases.counted_areas()],
        population=product_cases.population(),
        children=product_cases.children(),
        indicators=product_cases.surveyed(),
        settings=product_cases.settings(),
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


@pytest.fixture(scope="module")
def browser():
    if not (program := shutil.which("chromium") or shutil.which("chromium-browser")):
        pytest.skip("Chromium is not installed")
    with sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=program)


@pytest.fixture
def report(browser, tmp_path):
    """Writes and opens a report, which must ask for nothing but itself and raise no error."""
    requests, faults = [], []
    page = browser.new_page(offline=True)
    page.on("request", lambda request: requests.append(request.url))
    page.on("pageerror", lambda error: faults.append(error))
    page.on("console", lambda message: faults.append(message.text))
    path = tmp_path / "report.html"

    def write_and_open(database, *options):
        assert main(["report", str(database.path), "-o", str(path), *options]) == 0
        page.goto(path.as_uri(), timeout=120_000)
        return page

    yield write_and_open
    page.close()
    assert (set(requests), faults) == ({path.as_uri()}, [])
