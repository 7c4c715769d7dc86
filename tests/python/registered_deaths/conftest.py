"""One build of synthetic input, and one of other programs' examples and real files."""

from collections import defaultdict
from itertools import chain

import pandas as pd
import pytest

from support.comparison_cases import gap_tables, limit_tables
from support.registration_cases import registration_tables


def by_table(*sources):
    tables = defaultdict(list)
    for name, frame in chain(*sources):
        tables[name].append(frame)
    return tables


@pytest.fixture(scope="session")
def synthetic(build):
    return build(**by_table(registration_tables(), limit_tables(), gap_tables()))


def settings(values, **keys):
    return "settings", pd.DataFrame(values.items(), columns=["setting", "value"]).assign(**keys)


def ddm_tables(outside):
    for area, rows in pd.read_csv(outside / "peers/two_censuses.csv").groupby("area"):
        keys = rows[["area", "sex", "age"]].assign(dataset="ddm")
        yield "population", keys.assign(period=rows.date_1, population=rows.population_1)
        yield "population", keys.assign(period=rows.date_2, population=rows.population_2)
        period = f"{rows.date_1.iloc[0]}-{rows.date_2.iloc[0]}"
        yield "deaths", keys.assign(period=period, deaths=rows.deaths_per_year)
        yield settings({"seg_open_ex": 5 if area == "Mozambique" else 6}, area=area)
    for fit in ("least_squares", "orthogonal"):
        yield settings({"line_fit": fit}, dataset="ddm", scenario=fit)
    yield settings({"coverage_standard": "second_census"}, dataset="ddm", scenario="second_census")


def phe_tables(outside):
    yield "deaths", pd.read_csv(outside / "peers/small_area_deaths.csv").assign(dataset="phe", period=2011)
    yield settings({"a0_rule": "chiang", "ax_rule": "chiang"}, dataset="phe")


def ledecomp_tables(outside):
    peer = pd.read_csv(outside / "peers/arriaga_decomposition.csv")
    for sex, number in (("male", 1), ("female", 2)):
        keys = peer[["age"]].assign(area="LEdecomp", period=2011, sex=sex)
        lx, years_above = peer[f"lx_{number}"], peer[f"person_years_{number}"][::-1].cumsum()
        yield "life_tables", keys.assign(lx=1e5 * lx, ex=years_above / lx)


def srs_tables(outside):
    """The SRS's rates of 2004-08 between the censuses of 2001 and 2011."""
    srs = pd.read_csv(outside / "india/srs_life_tables.csv").query(
        "period == '2004-08' and residence == 'total'"
    )
    srs = srs.assign(years_above=srs.lx * srs.ex)
    within = srs[["lx", "years_above"]] - srs.groupby(["area", "sex"])[["lx", "years_above"]].shift(
        -1
    ).fillna(0)
    yield "death_rates", srs[["area", "period", "sex", "age"]].assign(mx=within.lx / within.years_above)
    census = pd.read_csv(outside / "india/census_five_year_states.csv", dtype={"age": "Int64"})
    codes = census.state_code[census.area.isin(srs.area)]
    yield (
        "population",
        census[census.state_code.isin(codes) & (census.residence == "total")].drop(columns="state_code"),
    )


@pytest.fixture(scope="session")
def real(build, outside):
    return build(
        **by_table(*(read(outside) for read in (ddm_tables, phe_tables, ledecomp_tables, srs_tables)))
    )
