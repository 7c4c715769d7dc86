"""What is assumed about a file is recorded, and the user's word overrules it."""

import pandas as pd
import pytest

from lifetab.errors import UserError
from lifetab.reading.words.units import unit_of_counts

AGES = "Population by age and sex, Kerala, 2011 ('000)\nAge group,Males\n0+,5\n"


@pytest.mark.parametrize(
    ("title", "size"),
    [
        *[("Population, 2011 (000s)", 1e3), ("Population 2011 ('000)", 1e3), ("Population (x 1,000)", 1e3)],
        *[
            ("Unit: thousand persons", 1e3),
            ("Population, thousands, 2011", 1e3),
            ("population_thousands", 1e3),
        ],
        *[
            ("(Figures in lakh)", 1e5),
            ("Population in millions by age", 1e6),
            ("Population 2011 in '000", 1e3),
        ],
        *[("Population of million-plus cities", None), ("Deaths in million plus cities", None)],
        *[("Towns of 100,000 and over", None), ("Towns above 1 lakh", None), ("Towns of 50 000", None)],
        *[("Population in Thousand Oaks", None), ("Deaths per thousand", None), ("District code 000", None)],
        *[("Population of Lakhimpur (1.2 million)", None), ("Cities of over one million, 2011", None)],
    ],
)
def test_only_a_unit_in_a_title_is_a_unit(title, size):
    assert (unit_of_counts(title) or [None])[0] == size


@pytest.mark.parametrize(
    ("title", "deaths", "expected"),
    [
        ("Deaths and population in thousands", 0.2, (200, 20_000)),
        ("Deaths and population in thousands", 200, (200, 20_000)),
        ("Deaths; population in thousands", 2, (2, 20_000)),
        ("Deaths (thousands) and people", 2, (2000, 20)),
    ],
)
def test_which_counts_a_unit_is_for(stage, text, title, deaths, expected):
    staged = stage(text(f"{title}\narea,year,age,deaths,population\nA,2020,0,{deaths},20\n"))
    assert staged.rows("deaths", "deaths", "population") == [expected]


def test_a_unit_in_a_footnote(stage, text):
    rows = "".join(f"A,2020,{age},2\n" for age in range(110))
    staged = stage(text(f"area,year,age,population\n{rows}Note: figures in thousands.\n"))
    assert set(staged.tables["population"].population) == {2000}


def test_each_assumption_is_recorded(stage, text):
    assert set(stage(text(AGES)).rows("reading_assumptions", "name", "value")) == {
        *[("table", "population"), ("figures", "population"), ("unit", "thousands"), ("Age group", "age")],
        *[("area", "Kerala"), ("period", "2011")],
    }


@pytest.mark.parametrize(
    ("assume", "table", "row"),
    [
        ({"unit": "1"}, "population", ("Kerala", 5)),
        ({"data.csv:unit": "lakhs", "unit": "1"}, "population", ("Kerala", 500_000)),
        ({"figures": "deaths"}, "deaths", ("Kerala", 5)),
        ({"table": "deaths"}, "deaths", ("Kerala", 5)),
        ({"Males": "male deaths", "*.csv:area": "Goa"}, "deaths", ("Goa", 5)),
    ],
)
def test_each_can_be_overruled(stage, text, assume, table, row):
    staged = stage(text(AGES), assume=assume)
    assert staged.rows(table, "area", table) == [row]


def test_an_option_that_contradicts_the_title_or_does_nothing_is_a_warning(stage, text):
    staged = stage(text(AGES), period="2001", sex="female", assume={"other.csv:unit": "1"})
    assert set(staged.rows("population", "period", "sex")) == {("2001", "male")}
    assert sorted(staged.problems.code) == ["area_assumed", *["option_not_used"] * 2, "period_overruled"]


@pytest.mark.parametrize(
    "options", [{"sex": "3"}, {"area": " "}, {"assume": {"unit": "lots"}}, {"assume": {"Rate": "speed"}}]
)
def test_a_faulty_option_stops_the_reading(stage, text, options):
    with pytest.raises(UserError, match="^--"):
        stage(text(AGES), **options)


def test_keys_that_a_parquet_file_lacks(stage, tmp_path):
    pd.DataFrame({"area": "A", "period": "2020", "age": [0], "mx": 0.1}).to_parquet(tmp_path / "a.parquet")
    staged = stage(tmp_path, sex="F", residence="urban")
    assert staged.rows("death_rates", "area", "sex", "residence") == [("A", "female", "urban")]


def test_a_population_of_1_january_beside_deaths_is_a_table_of_its_own(stage, text):
    staged = stage(text("area,year,age,deaths,Population on 1 January\nA,2020,0,1,90\n"))
    assert staged.rows("population", "census_date", "population") == [("2020-01-01", 90)]
    assert "population" not in staged.tables["deaths"]


def test_a_title_of_probabilities_over_a_column_of_rates(stage, text):
    staged = stage(text("Probability of dying\narea,year,age,Rate\nA,2020,0,0.1\n"))
    assert staged.rows("life_tables", "qx") == [(0.1,)]


@pytest.mark.parametrize(
    ("title", "more", "cell"),
    [
        ("Deaths from 1 January to 31 December, and mid-year population", "note", ""),
        ("Deaths from all causes", "weight", "2"),
        ("", "county", "Vale"),
    ],
)
def test_words_that_change_nothing(stage, text, title, more, cell):
    staged = stage(text(f'"{title}"\narea,year,age,deaths,population,{more}\nA,2020,0,1,90,{cell}\n'))
    assert staged.rows("deaths", "area", "deaths", "population") == [("A", 1, 90)]


def test_a_life_tables_person_years_are_no_population(stage, text):
    assert "population" not in stage(text("area,year,age,qx,person_years,ex\nA,2020,0,1,7e6,70\n")).tables
