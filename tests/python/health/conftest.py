"""One build of synthetic cases, and one of other programs' examples and India's real tables."""

from collections import defaultdict

import pandas as pd
import pytest

from support.health_cases import health_tables

STANDARDS = ("european_2013", "segi", "india_2011")


def by_table(pairs):
    tables = defaultdict(list)
    for name, frame in pairs:
        tables[name].append(frame)
    return tables


@pytest.fixture(scope="session")
def cases(build):
    return build(**by_table(health_tables()))


def peer_tables(outside):
    for table, file in (
        ("deaths", "standardised_deaths"),
        ("causes", "cause_deaths"),
        ("prevalence", "sullivan_prevalence"),
    ):
        yield table, pd.read_csv(outside / f"peers/{file}.csv").assign(dataset="peers")
    standards = pd.DataFrame({"scenario": STANDARDS, "value": STANDARDS})
    yield "settings", standards.assign(dataset="peers", setting="standard_population")


def india_tables(outside):
    """The SRS's tables, with the certified deaths of 2018 and the disabled of 2011 under their keys."""
    srs = pd.read_csv(outside / "india/srs_life_tables.csv")
    srs = srs.query("area == 'India' and residence == 'total' and period in ('2009-13', '2016-20')")
    yield "life_tables", srs[["area", "period", "sex", "age", "lx", "ex"]]
    certified = pd.read_csv(outside / "india/mccd_2018_deaths_by_cause.csv")
    yield "causes", certified.drop(columns="icd10_chapter").assign(period="2016-20")
    census = pd.read_csv(outside / "india/census_2011_disability_states.csv")
    census = census.query("area == 'India' and residence == 'total'")
    shares = census[["area", "sex", "age"]].assign(prevalence=census.disabled / census.population)
    yield "prevalence", shares.assign(period="2009-13", condition="disability")


@pytest.fixture(scope="session")
def real(build, outside):
    return build(**by_table([*peer_tables(outside), *india_tables(outside)]))
