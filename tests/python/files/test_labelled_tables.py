"""Area codes, and the tables whose rows have a label besides their age: causes, prevalence and boundaries."""

import pandas as pd
import pytest


@pytest.mark.parametrize(
    ("content", "codes"),
    [
        ("area,area_code,year,IMR\nA,007,2020,9\n", [("007",)]),
        ("State,State code,District,District code,Year,IMR\nGoa,30,A,585,2020,9\n", [("585",)]),
        ("State code,State,Year,IMR\n30,Goa,2020,9\n", [("30",)]),
        ("State code,District,Year,IMR\n30,A,2020,9\n30,B,2020,9\n", None),
    ],
)
def test_area_codes(stage, text, content, codes):
    staged = stage(text(content))
    assert (
        staged.rows("indicators", "area_code") == codes
        if codes
        else "area_code" not in staged.tables["indicators"]
    )
    assert not staged.codes


@pytest.mark.parametrize("code", ["590", 590, 590.0])
def test_a_code_in_parquet_is_text(stage, tmp_path, code):
    frame = pd.DataFrame({"area": ["A"], "period": "2011", "age": 0, "population": 1, "area_code": code})
    frame.to_parquet(tmp_path / "a.parquet")
    assert stage(tmp_path).tables["population"].area_code.astype(str).tolist() == ["590"]


@pytest.mark.parametrize(
    "content",
    [
        "area,year,age,Cause of death,deaths\nA,2020,0+,Cancer,3\nA,2020,0+,All causes,9\n",
        "Deaths by cause\narea,year,age,Cancer,Total\nA,2020,0+,3,9\n",
        "area,year,cause,0-4,5+\nA,2020,Cancer,1,2\nA,2020,All causes,4,5\n",
    ],
)
def test_causes(stage, text, content):
    staged = stage(text(content, "causes.csv"))
    assert staged.tables["causes"].groupby("cause").deaths.sum().to_dict() == {"Cancer": 3, "All causes": 9}
    assert "deaths" not in staged.tables and not staged.codes


def test_deaths_of_all_causes_are_deaths(stage, text):
    assert stage(text("area,year,age,cause,deaths\nA,2020,0,All causes,9\n")).rows("deaths", "deaths") == [
        (9,)
    ]


def test_two_files_of_different_causes_do_not_conflict(stage, text):
    files = [
        text(f"area,year,age,cause,deaths\nA,2020,0,{cause},{len(cause)}\n", cause) for cause in ("TB", "HIV")
    ]
    assert stage(*files).rows("causes", "cause", "deaths") == [("HIV", 3), ("TB", 2)]


@pytest.mark.parametrize(
    "content",
    [
        "area,year,age,condition,Prevalence (%)\nA,2020,60+,disability,12\n",
        "area,year,age,condition,prevalence\nA,2020,60+,disability,12%\n",
        "Prevalence in per cent\narea,year,age,disability\nA,2020,60+,12\n",
        "Prevalence (%)\narea,year,condition,age,Females\nA,2020,disability,60+,12\n",
        "area,year,age,Disability prevalence\nA,2020,60+,0.12\n",
        "Prevalence of disability (%)\narea,year,age,Females\nA,2020,60+,12\n",
        "area,year,age,disabled,population\nA,2020,60+,24,200\n",
    ],
)
def test_prevalence(stage, text, content):
    staged = stage(text(content))
    assert staged.rows("prevalence", "condition", "age", "prevalence") == [
        ("disability", 60, pytest.approx(0.12))
    ]
    assert not staged.codes


def test_a_sample_size_with_a_thousands_separator(stage, text):
    staged = stage(text('area,year,age,condition,prevalence,sample_size\nA,2020,0,blind,0.01,"1,662"\n'))
    assert staged.rows("prevalence", "sample_size") == [(1662,)]


def test_a_fault_in_causes_is_marked_as_theirs(stage, text):
    rates = text("area,year,age,mx\nB,2020,0,o.1\n", "rates.csv")
    staged = stage(rates, text("area,year,age,cause,deaths\nA,2020,0,Cancer,3?\n"))
    assert staged.rows("reading_problems", "area", "input_table") == [("A", "causes"), ("B", None)]


def test_boundaries_take_no_period_or_sex_from_options(stage, text):
    staged = stage(text("state,district,unit\nGoa,A,North\nGoa,A,South\n"), period="2011", sex="male")
    assert staged.rows("boundaries", "area", "period", "sex", "unit") == [
        ("A", None, None, "North"),
        ("A", None, None, "South"),
    ]


def test_a_unit_beside_figures_is_no_boundary(stage, text):
    staged = stage(text("area,year,unit,e0\nA,2020,years,70\n"))
    assert "boundaries" not in staged.tables and staged.codes == {"column_not_used"}


def test_real_files(stage, outside):
    names = ("district_crosswalk_2001_2011", "mccd_2018_deaths_by_cause", "census_2011_disability_states")
    names += ("ahs_2012_13_district_mortality", "nfhs_states_child_mortality")
    staged = stage(*(outside / "india" / f"{name}.csv" for name in names))
    boundaries, disability = staged.tables["boundaries"], staged.tables["prevalence"]
    assert "error" not in set(staged.problems.severity)
    assert (len(boundaries), boundaries.unit_code.nunique(), boundaries.area_code.count()) == (
        1233,
        531,
        1233,
    )
    assert staged.tables["causes"].deaths.sum() == 1_456_023
    girls = disability.query("area == 'India' and residence == 'rural' and sex == 'female' and age == 0")
    assert girls.prevalence.item() == pytest.approx(0.011, abs=5e-4)
    assert staged.tables["indicators"].crude_death_rate_per_1000.count() > 2500
    assert len(staged.tables["indicators"]) == 2556 + 134
