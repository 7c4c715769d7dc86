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
        *[("Population (1000 persons)", 1e3), ("Population 2011 (in 1,000's)", 1e3), ("People in 1000", 1e3)],
        *[("Population (10,000 persons)", 1e4), ("In hundred thousands", 1e5), ("जनसंख्या (हजार में)", 1e3)],
        *[("Population in thousands with rounding", 1e3), ("Population (numbers are thousands)", 1e3)],
        *[("District code: 000", None), ("India (000)", None), ("Population, rounded to thousands", None)],
        *[("Deaths in 1000 population", None), ("A survey (1000 persons)", None)],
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


PEOPLE = "area,year,age,population\nA,2017,0,1000\nA,2017,5+,9000\n"


def test_a_title_that_may_give_a_unit_is_a_warning(stage, text):
    path = text("Population in thousands of villages\n" + PEOPLE)
    staged = stage(path)
    assert staged.rows("population", "population")[0] == (1000,) and staged.codes == {"unit_assumed"}
    assert not stage(path, assume={"unit": "1"}).codes


@pytest.mark.parametrize("heading", ["Population (1000)", "Population x1000", "Population (in 1 000)"])
def test_thousands_in_a_heading(stage, text, heading):
    assert stage(text(PEOPLE.replace("population", heading))).rows("population", "population")[0] == (1e6,)


def test_a_column_of_units(stage, text):
    rows = "area,year,age,population,unit\nA,2017,0,1,thousands\nA,2017,5+,9,{}\n"
    assert stage(text(rows.format("thousands"))).rows("population", "population") == [(1000,), (9000,)]
    assert stage(text(rows.format("persons"))).codes == {"mixed_units"}


@pytest.mark.parametrize(
    ("words", "date"),
    [("at the start of the year", "2017-01-01"), ("on 01/01/2017", "2017-01-01"), ("1 Jan", "2017-01-01")]
    + [("on 31 December", "2018-01-01"), ("at end of year", "2018-01-01")],
)
def test_the_day_of_a_population(stage, text, words, date):
    in_title = text(f"Population {words}\n{PEOPLE}")
    assert set(stage(in_title).tables["population"].census_date) == {date}
    assert "census_date" not in stage(in_title, assume={"date": "mid-year"}).tables["population"]


@pytest.mark.parametrize(
    ("title", "heading", "years"),
    [
        *[("Deaths summed over five years", "deaths", 5), ("Deaths (3-year totals)", "deaths", 3)],
        *[("Pooled deaths", "deaths", 5), ("", "deaths (5 years)", 5)],
        *[("Deaths by five-year age group", "deaths", None), ("Deaths of 5 years and over", "deaths", None)],
        ("Mean annual deaths, pooled over five years", "deaths", None),
    ],
)
def test_deaths_that_are_said_to_be_a_sum(stage, text, title, heading, years):
    deaths = text(f'"{title}"\narea,period,age,{heading}\nA,2015-19,0,20\nA,2015-19,5+,40\n', "deaths.csv")
    assert stage(deaths, text(PEOPLE)).tables["deaths"].get("years", [None])[0] == years


@pytest.mark.parametrize(
    ("title", "people", "years"),
    [("Deaths summed over five years", "population", 5), ("Deaths summed over five years", "exposure", None)]
    + [("Deaths and population summed over five years", "population", None)],
)
def test_a_sum_of_deaths_beside_its_people(stage, text, title, people, years):
    staged = stage(text(f"{title}\narea,period,age,deaths,{people}\nA,2015-19,0,20,1000\n"))
    assert staged.tables["deaths"].get("years", [None])[0] == years


@pytest.mark.parametrize(("deaths", "codes"), [(400, {"years_assumed"}), (100, set())])
def test_deaths_too_many_for_one_year_of_their_period(stage, text, deaths, codes):
    rows = f"area,period,age,deaths\nA,2015-19,0,20\nA,2015-19,5+,{deaths}\n"
    assert stage(text(rows, "deaths.csv"), text(PEOPLE)).codes == codes


@pytest.mark.parametrize(
    ("name", "title", "options", "codes"),
    [
        ("rates_2019.csv", "", {}, {"period_overruled"}),
        ("data.csv", "Rates of 2019 (published in 2021)", {}, {"period_overruled"}),
        ("rates_2016-2020.csv", "", {"period": "2016-20"}, set()),
        ("females.csv", "", {}, {"key_not_given"}),
        ("females.csv", "", {"sex": "female"}, set()),
        ("rural.csv", "", {"residence": "urban"}, {"residence_overruled"}),
        ("males_and_females.csv", "District death rates by age", {}, set()),
    ],
)
def test_a_name_or_title_that_tells_against_a_key(stage, text, name, title, options, codes):
    staged = stage(text(f"{title}\nage,mx\n0,0.01\n", name), **{"area": "A", "period": "2011"} | options)
    assert staged.codes == codes


@pytest.mark.parametrize(
    ("heading", "table", "column"),
    [("5qx", "life_tables", "qx"), ("q(x,n)", "life_tables", "qx"), ("ₙqₓ", "life_tables", "qx")]
    + [("m(x,n)", "death_rates", "mx"), ("Death probability a", "life_tables", "qx")],
)
def test_the_symbols_of_a_life_table(stage, text, heading, table, column):
    assert stage(text(f'area,year,age,"{heading}"\nA,2020,0,0.1\n')).rows(table, column) == [(0.1,)]


def test_shares_of_deaths_and_a_later_expectancy_are_not_taken_for_others(stage, text):
    shares = "Percent distribution of deaths\nState,Year,Age,Males\nGoa,2020,0,4\n"
    assert stage(text(shares, "deaths.csv")).codes == {"shares_not_counts"}
    later = "Life expectancy at age 60\nState,Year,Life expectancy\nGoa,2020,19\n"
    assert "indicators" not in stage(text(later)).tables


def test_a_rate_in_percent_is_no_share_of_the_population(stage, text):
    rows = "area,year,age,{}\nA,2020,0,2.5\n"
    assert stage(text(rows.format("Death rate (%)"))).rows("death_rates", "mx") == [(0.025,)]
    assert stage(text(rows.format("Rate (%)"))).codes == {"missing_column"}
