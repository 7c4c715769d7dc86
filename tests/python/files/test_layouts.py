"""Tables laid out for print: keys across the columns, in titles, or written once for a block."""

import pytest

RATES = ("area", "residence", "period", "sex", "age", "death_rate_per_1000")


def test_sexes_across_with_the_subject_in_the_title(stage, text):
    title = "Age-specific death rates per 1000, Kerala, 2020\n"
    staged = stage(text(title + "Age group,Total,Males,Females\nBelow 1,6,7,5\n1+,2,3,1\n"))
    assert staged.rows("death_rates", "sex", "age", "death_rate_per_1000") == [
        *[("both", 0, 6), ("both", 1, 2), ("female", 0, 5), ("female", 1, 1), ("male", 0, 7), ("male", 1, 3)]
    ]
    assert set(staged.rows("death_rates", "area", "period")) == {("Kerala", "2020")}
    assert staged.codes == {"area_assumed", "period_assumed"}


def test_residence_over_sex_in_merged_cells(stage, workbook):
    rows = [
        ["State", "Age", "Total", None, None, "Rural", None, None],
        [None, None, "Persons", "Male", "Female", "Persons", "Male", "Female"],
        [1, 2, 3, 4, 5, 6, 7, 8],
        ["Goa", "0-4", 1.1, 1.2, 1.3, 1.4, 1.5, 1.6],
        [None, "5+", 2.1, 2.2, 2.3, 2.4, 2.5, 2.6],
    ]
    path = workbook(rows, "death_rates.xlsx", merged=("A1:A2", "B1:B2", "C1:E1", "F1:H1", "A4:A5"))
    staged = stage(path, period="2020")
    found = staged.rows("death_rates", *RATES)
    assert len(found) == 12
    assert {("Goa", "total", "2020", "both", 0, 1.1), ("Goa", "rural", "2020", "male", 5, 2.5)} < set(found)
    assert staged.codes == {"unit_assumed"}


def test_years_across_with_an_empty_year(stage, text):
    staged = stage(text("area,age,2001,2011,2021\nA,0,10,2011,\nA,5,20,2012,\n", "population.csv"))
    assert staged.rows("population", "period", "age", "population") == [
        *[("2001", 0, 10), ("2001", 5, 20), ("2011", 0, 2011), ("2011", 5, 2012)]
    ]
    assert (staged.problem("warning").code, staged.problem("warning").period) == ("no_figures", "2021")


def test_ages_across(stage, text):
    staged = stage(
        text("district,year,0-4,05-Sep,10+,Total\nA,2011,1,2,3,6\nB,2011,4,5,6,60\n", "census.csv")
    )
    assert [row for row in staged.rows("population", "area", "age", "population") if row[0] == "A"] == [
        *[("A", 0, 1), ("A", 10, 3), ("A", 5, 2)]
    ]
    assert (staged.problem("error").area, staged.problem("error").code) == ("B", "total_mismatch")


def test_states_across(stage, text):
    staged = stage(text("age,Kerala,Bihar\n0,0.01,0.03\n5,0.1,0.2\n", "mx.csv"), period="2020")
    assert ("Bihar", 5, 0.2) in staged.rows("death_rates", "area", "age", "mx")


def test_figures_and_sex_in_one_heading(stage, text):
    header = "area,period,age,deaths_male,deaths_female,Male population,Female population,years\n"
    staged = stage(text(header + "A,2020,0,1,2,30,40,3\n"))
    assert staged.rows("deaths", "sex", "deaths", "population", "years") == [
        ("female", 2, 40, 3),
        ("male", 1, 30, 3),
    ]
    assert "population" not in staged.tables


def test_a_sheet_for_each_sex(stage, workbook):
    sheets = {sex: [["area", "year", "e0"], ["A", 2020, e0]] for sex, e0 in (("Males", 68), ("Females", 72))}
    assert stage(workbook(sheets)).rows("indicators", "sex", "e0") == [("female", 72), ("male", 68)]


def test_headings_between_the_rows(stage, text):
    staged = stage(text("Kerala\nage,mx\n0,0.1\n5,0.2\n\nBihar\nage,mx\n0,0.3\n5,0.4\n"), period="2020")
    assert staged.rows("death_rates", "area", "mx") == [
        ("Bihar", 0.3),
        ("Bihar", 0.4),
        ("Kerala", 0.1),
        ("Kerala", 0.2),
    ]


def test_keys_written_once_for_each_block(stage, text):
    staged = stage(text("area,period,sex,age,mx\nA,2020,M,0,1\n,,,5,2\n,,F,0,3\n,,,5,4\n"))
    assert staged.rows("death_rates", "area", "period", "sex", "mx") == [
        *[
            ("A", "2020", "female", 3),
            ("A", "2020", "female", 4),
            ("A", "2020", "male", 1),
            ("A", "2020", "male", 2),
        ]
    ]
    assert staged.codes == {"key_filled_down"}


def test_an_empty_key_elsewhere_keeps_its_meaning(stage, text):
    rates = stage(text("area,period,sex,age,mx\nA,2020,M,0,1\nA,2020,,0,2\nA,2020,M,5,3\nA,2020,,5,4\n"))
    assert rates.rows("death_rates", "sex", "mx") == [("male", 1), ("male", 3), (None, 2), (None, 4)]
    settings = stage(text("area,setting,value\nA,ax_rule,greville\n,a0_rule,coale_demeny\n"))
    assert settings.rows("settings", "area", "setting") == [("A", "ax_rule"), (None, "a0_rule")]


def test_a_state_is_the_parent_only_beside_a_district(stage, text):
    staged = stage(text("state,district,year,IMR\nGoa,North Goa,2020,9\nGoa,,2020,8\n"))
    assert staged.rows("indicators", "parent_area", "area") == [("Goa", "North Goa"), (None, "Goa")]


def test_one_file_feeds_two_tables(stage, text):
    staged = stage(text("area,period,age,mx,IMR\nA,2020,0,0.01,40\nA,2020,5,0.1,40\nB,2020,0,0.2,\n"))
    assert len(staged.tables["death_rates"]) == 3
    assert staged.rows("indicators", "area", "infant_mortality_per_1000") == [("A", 40)]


def test_survivors_are_not_confused_with_person_years(stage, text):
    staged = stage(text("area,period,x,nMx,nqx,Lx,lx,Tx,ex\nA,2020,0,0.02,1,5e6,1e5,5e6,50\n"))
    assert staged.rows("life_tables", "lx", "ex") == [(1e5, 50)]
    assert "death_rates" not in staged.tables and not staged.codes


@pytest.mark.parametrize(
    ("title", "heading", "table", "column", "expected"),
    [
        ("", "population_thousands", "population", "population", 2500),
        ("", "Population ('000)", "population", "population", 2500),
        ("", "Population (in lakhs)", "population", "population", 250_000),
        ("Population in thousands", "Population", "population", "population", 2500),
        ("", "Population (%)", "population", "population_percent", 2.5),
        ("", "Deaths per 1000", "death_rates", "death_rate_per_1000", 2.5),
        ("", '"Death rate (per 100,000)"', "death_rates", "death_rate_per_1000", 0.025),
        ("Rates per lakh", "ASDR", "death_rates", "death_rate_per_1000", 0.025),
        ("", "1000qx", "life_tables", "qx", 0.0025),
    ],
)
def test_units(stage, text, title, heading, table, column, expected):
    staged = stage(text(f"{title}\narea,period,age,{heading}\nA,2020,0,2.5\n"))
    assert staged.rows(table, column) == [(pytest.approx(expected),)]
    assert not staged.codes


def test_period_option_fills_only_what_is_lacking(stage, text):
    staged = stage(text("area,period,e0\nA,2001,60\nB,,70\nC,2001,60\n"), period="2016–20")
    assert staged.rows("indicators", "area", "period") == [("A", "2001"), ("B", "2016-20"), ("C", "2001")]


def test_set_replaces_only_the_row_without_keys(stage, text):
    path = text("area,setting,value\n,AX_RULE,midpoint\nA,ax_rule,midpoint\n,a0_rule,coale_demeny\n")
    staged = stage(path, settings={"ax_rule": "greville"}, period="2020")
    assert set(staged.rows("settings", "area", "period", "setting", "value")) == {
        *[("A", None, "ax_rule", "midpoint"), (None, None, "ax_rule", "greville")],
        (None, None, "a0_rule", "coale_demeny"),
    }


def test_a_title_with_commas_is_not_the_header(stage, text):
    path = text("Census counts by age, sex, residence\nAge,Male,Female\n0,1,2\n", "Deaths.csv")
    assert "area" in stage(path, period="2011").problem("error").message
    path = text("Census counts by age, sex, residence\nState,Age,Male,Female\nGoa,0,1,2\n", "Deaths.csv")
    assert stage(path, period="2011").rows("deaths", "sex", "deaths") == [("female", 2), ("male", 1)]


def test_a_pivot_table(stage, text):
    staged = stage(
        text("Year,2001,2001,2011\nSex,Male,Female,Male\nAge\n0+,1,2,3\n", "population.csv"), area="A"
    )
    assert staged.rows("population", "period", "sex", "population") == [
        *[("2001", "female", 2), ("2001", "male", 1), ("2011", "male", 3)]
    ]


def test_a_row_of_all_causes_is_no_header(stage, text):
    staged = stage(text("id,area,year,age_from,age_to,cause,deaths\n1,A,2020,0,4,All causes,7\n"))
    assert staged.rows("deaths", "age", "deaths") == [(0, 7)]
