"""A method runs on the populations that its __eligible model, and so `lifetab check`, says it can."""

import re

import numpy as np
import pandas as pd
import pytest

from lifetab.catalogue import known_methods
from support.database import Database
from support.synthetic import ABRIDGED, StablePopulation, by_age, one_row

TRUTH = StablePopulation(level=2)
FIVES = list(range(0, 90, 5))
WIDE = [0, 5, 15, 25, 45, 60]
COMPLETENESS = ("bennett_horiuchi", "ggb", "seg", "ggb_seg")
MARTS_BY_METHOD = {
    "age_heaping": ["age_heaping", "digit_preference"],
    **{name: [name] for name in ("age_ratios", "smoothed_population", "child_mortality")},
    **{name: [f"death_completeness where method = '{name}'"] for name in COMPLETENESS},
}
REQUESTS = ("--set", "census_single_year=yes", "--set", "forecast_until=2016", "--set", "add_totals=sex")


def censuses(area, ages=FIVES, years=(2001, 2011)):
    return [by_age(ages, area, str(year), population=TRUTH.people(ages, year - 2001)) for year in years]


def rates(area, period="2011", ages=ABRIDGED):
    return by_age(ages, area, period, mx=TRUTH.rates(ages))


def counts(area, ages=ABRIDGED, **keys):
    return by_age(ages, area, deaths=TRUTH.deaths(ages).round(), population=TRUTH.people(ages), **keys)


def life_table(area, year):
    truth = StablePopulation(level=2 - (year - 1991) / 40)
    return by_age(
        ABRIDGED, area, str(year), lx=list(map(truth.lx, ABRIDGED)), ex=list(map(truth.ex, ABRIDGED))
    )


def input_tables():
    born = np.array([100, 1200, 2400, 3300, 3900, 4300, 4500])
    return {
        "population": [
            *censuses("decade"),
            *(census.assign(parent_area="decade") for census in censuses("district")),
            *censuses("open at 55", FIVES[:12]),
            *censuses("all open at 55", FIVES[:12]),
            *censuses("eight years", years=(2001, 2009)),
            *censuses("wide groups", WIDE),
            *censuses("single years", range(101), years=[2011]),
            *(census.assign(population=0) for census in censuses("nobody")),
            *(census.assign(source="estimate") for census in censuses("estimates", years=(2002, 2004))),
        ],
        "death_rates": [
            rates("rates alone"),
            rates("completeness given"),
            rates("decade", "2001-11"),
            rates("open at 55", "2001-11"),
            rates("all open at 55", "2001-11", ABRIDGED[:13]),
            rates("wide groups", "2001-11", WIDE),
            rates("estimates", "2001-05"),
            rates("with a survey"),
            rates("wrong unit").assign(mx=lambda frame: 1000 * frame.mx),
            *(rates("two sexes").assign(sex=sex) for sex in ("male", "female")),
        ],
        "deaths": [
            counts("Kollam", parent_area="Kerala"),
            counts("adults", FIVES[4:], parent_area="Kerala"),
            counts("without a standard", period="1950"),
        ],
        "life_tables": [
            *(life_table("series", year) for year in (1991, 2001, 2011)),
            life_table("once", 2011),
        ],
        "indicators": [
            one_row("completeness given", completeness=0.9),
            *(one_row(area, under_five_mortality_per_1000=120) for area in ("with a survey", "wrong unit")),
            one_row("abroad", e0=65),
            one_row("abroad", parent_area="without tables", e0=65),
            one_row("part", parent_area="once", e0=65),
            one_row("part", parent_area="series", e0=65),
            one_row("Bihar", infant_mortality_per_1000=45),
            one_row("Bihar", "1921", infant_mortality_per_1000=45),
            one_row("Aizawl", parent_area="Mizoram", under_five_mortality_per_1000=45),
        ],
        "children": [
            by_age(
                range(15, 50, 5), "mothers", women=1000, children_ever_born=born, children_dead=born // 10
            ).rename(columns={"age": "mother_age"})
        ],
    }


@pytest.fixture(scope="module")
def checked_and_built(lifetab, tmp_path_factory):
    folder = tmp_path_factory.mktemp("truth")
    for name, frames in input_tables().items():
        pd.concat(frames).to_csv(folder / f"{name}.csv", index=False)
    built = lifetab("build", ".", *REQUESTS, cwd=folder)
    assert built.returncode == 1, built.stdout + built.stderr
    return lifetab("check", ".", *REQUESTS, cwd=folder).stdout, Database(folder / "lifetab.duckdb")


@pytest.mark.parametrize(
    ("method", "variant"), [(row["method"], row["variant"]) for row in known_methods() if row["needs"]]
)
def test_a_method_runs_on_as_many_populations_as_check_says(checked_and_built, method, variant):
    printed, database = checked_and_built
    name = f"{method}, {variant}" if variant else method
    promised = int(re.search(rf"^  {re.escape(name)} +(\d+) population", printed, re.MULTILINE)[1])
    tables = f"life_expectancy where method = '{method}' and '{variant}' in ('', variant)"
    for rows in MARTS_BY_METHOD.get(method, [tables]):
        built = database.query(f"select distinct parent_area, area, period, sex from {rows}")
        assert len(built) == promised, f"{rows}\n{built}"


def test_check_knows_every_method_of_the_build(checked_and_built):
    printed, database = checked_and_built
    assert set(database.query("select method from life_expectancy").method) <= set(
        re.findall(r"\w+", printed)
    )
