"""Downloads of the publishers that have no file of their own here. All figures are synthetic."""

from pathlib import Path

import pandas as pd
import pytest

CASES = Path(__file__).parent / "cases"


@pytest.mark.parametrize("as_parquet", [False, True])
def test_the_annual_health_survey_with_its_limits(stage, tmp_path, as_parquet):
    path = CASES / "ahs_wide" / "key_indicators.csv"
    if as_parquet:
        pd.read_csv(path).to_parquet(path := tmp_path / "indicators.parquet")
    staged = stage(path, period="2012-13")
    hills = staged.tables["indicators"].query("area == 'Example Hills'").set_index(["residence", "sex"])
    assert len(hills) == 9 and set(hills.parent_area) == {"Odisha"} and not staged.codes
    assert hills.crude_death_rate_per_1000["urban", "male"] == 5
    assert hills.infant_mortality_se_per_1000["total", "both"] == pytest.approx((66 - 50) / 3.92, rel=1e-4)
    assert hills.under_five_mortality_se_per_1000["rural", "both"] == pytest.approx(23 / 3.92, rel=1e-4)
    assert hills.infant_mortality_se_per_1000.count() == 3


@pytest.mark.parametrize(
    "header",
    [
        [
            ["Males", *[None] * 5, "Females"],
            ["age", "mx", "qx", "lx", "ex", None, "age", "mx", "qx", "lx", "ex"],
        ],
        [
            ["Age", "Males", *[None] * 5, "Females"],
            ["x", "mx", "qx", "lx", "ex", None, None, "mx", "qx", "lx", "ex"],
        ],
    ],
)
def test_ons_workbook(stage, workbook, header):
    title = [
        ["National Life Tables, Veloria, period expectation of life, based on data for the years 2020-2022"]
    ]
    row = [0, 0.1, 0.1, 1e5, 78, None, 0 if header[1][6] else None, 0.1, 0.1, 1e5, 82]
    notation = [["mx", "is the central rate of mortality"], ["qx", "is the mortality rate"]]
    staged = stage(workbook({"Notation": notation, "2020-2022": [*title, [], *header, row]}))
    assert staged.rows("life_tables", "area", "period", "sex", "ex") == [
        ("Veloria", "2020-2022", "female", 82),
        ("Veloria", "2020-2022", "male", 78),
    ]
    assert "error" not in set(staged.problems.severity)


def test_world_population_prospects_are_in_thousands(stage, text):
    header = "LocID,Location,VarID,Variant,Time,MidPeriod,AgeGrp,AgeGrpStart,AgeGrpSpan,PopMale,PopFemale\n"
    staged = stage(text(header + "4,Veloria,2,Medium,2020,2020.5,100+,100,-1,1.234,2.5\n"))
    assert staged.rows("population", "sex", "scenario", "source", "population") == [
        ("female", None, "estimate", 2500),
        ("male", None, "estimate", 1234),
    ]


def test_global_burden_of_disease_gives_its_numbers_not_its_rates(stage, text):
    header = "measure_id,measure_name,location_name,sex_name,age_name,cause_name,metric_name,year,val,upper\n"
    rows = [
        f"1,Deaths,Veloria,Male,<5 years,All causes,{metric},2019,{n},99\n"
        for metric, n in (("Number", 50), ("Rate", 7))
    ]
    staged = stage(text(header + "".join(rows)))
    assert staged.rows("deaths", "area", "age_width", "deaths") == [("Veloria", 5, 50)]
    assert "Rate" in staged.problem("warning").message


def test_the_un_data_portal(stage, text):
    header = "IndicatorName,LocationId,Location,Time,Variant,Sex,AgeStart,AgeEnd,Age,EstimateType,Value\n"
    row = "Population by 5-year age groups and sex,4,Veloria,2020,Median,Male,0,5,0-4,Model,1234\n"
    staged = stage(text(header + row))
    assert staged.rows("population", "scenario", "source", "population") == [(None, "estimate", 1234)]


def test_a_workbook_of_world_population_prospects_runs_from_mid_year(stage, workbook):
    rows = [
        *[["United Nations"], ["World Population Prospects 2019"]],
        ["File MORT/4-3: Female deaths by five-year age group, region and country, 1950-2100 (thousands)"],
        ["Index", "Variant", "Region, subregion, country or area *", "Type", "Period", "0-4", "5+"],
        [1, "Estimates", "Regions", "Label/Separator", "2015-2020", "...", "..."],
        [2, "Estimates", "Veloria", "Country/Area", "2015-2020", 5.5, 50],
    ]
    assert stage(workbook(rows)).rows("deaths", "area", "sex", "years", "deaths") == [
        *[("Veloria", "female", 5, 50_000), ("Veloria", "female", 5, 5500)]
    ]


def test_an_actuarys_columns_are_not_ax_and_mx(stage, text):
    rows = "Year,x,q(x),l(x),L(x),e(x),M(x),A(x),a(x),12a(x)\n2019,0,0.006,100000,99500,76,9,0.1,35,420\n"
    staged = stage(text(rows), area="A")
    assert staged.rows("life_tables", "qx", "lx", "ex") == [(0.006, 1e5, 76)]
    assert "ax" not in staged.tables["life_tables"] and "death_rates" not in staged.tables


def test_statistics_canada_without_its_margins_and_person_years(stage, text):
    header = "REF_DATE,GEO,DGUID,Age group,Sex,Element,UOM,SCALAR_FACTOR,VALUE,STATUS\n"
    elements = {
        "Number of survivors at age x (lx)": (100000, 99000),
        "Number of life years lived between age x and x+1 (Lx)": (99100, 6930000),
        "Margin of error of the life expectancy (m.e.(ex))": (0.1, 0.2),
        "Life expectancy (in years) at age x (ex)": (70.3, 70),
    }
    rows = "".join(
        f"2020/2022,Veloria,1,{age},Males,{name},Number,units,{value},\n"
        for name, values in elements.items()
        for age, value in zip(("0 year", "1 year and over"), values, strict=True)
    )
    staged = stage(text(header + rows))
    assert staged.rows("life_tables", "area", "period", "sex", "age", "lx", "ex") == [
        ("Veloria", "2020-2022", "male", 0, 100000, 70.3),
        ("Veloria", "2020-2022", "male", 1, 99000, 70),
    ]
    assert not staged.codes


def test_the_human_life_table_database_gives_the_latest_national_version(stage, text):
    header = "Country,Region,Residence,Ethnicity,SocDem,Version,Ref-ID,Year1,Year2,TypeLT,Sex,Age,AgeInt,"
    rows = "".join(
        f"VEL,{region},0,0,0,{version},1.01,2016,2020,{kind},2,0,1,{q},70,71\n"
        f"VEL,{region},0,0,0,{version},1.01,2016,2020,{kind},2,1,99,1,70,71\n"
        for region, version, kind, q in ((0, 1, 1, 0.01), (0, 2, 1, 0.02), (0, 3, 2, 0.03), (10, 4, 1, 0.04))
    )
    staged = stage(text(header + "q(x),e(x),e(x)Orig\n" + rows))
    assert staged.rows("life_tables", "area", "period", "sex", "age", "age_width", "qx", "ex") == [
        ("VEL", "2016-2020", "female", 0, 1, 0.02, 70),
        ("VEL", "2016-2020", "female", 1, None, 1, 70),
    ]
    assert staged.codes == {"version_assumed", "row_not_used"}
