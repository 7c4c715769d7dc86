"""Downloads as their publishers lay them out. All figures are synthetic."""

from pathlib import Path

import pandas as pd
import pytest

CASES = Path(__file__).parent / "cases"
UNDATA = "Country or Area,Year,Area,Sex,Age,Record Type,Reliability,Source Year,Value,Value Footnotes\n"


def hmd(subject, year, *figures):
    rows = "".join(
        f"  {year}   {age}   {n}   {n}   {n}\n" for age, n in zip(("0", "1+"), figures, strict=True)
    )
    return f"Veloria, {subject}, \tLast modified: 01 Jan 2020\n\n  Year   Age   Female   Male   Total\n{rows}"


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


def test_limits_under_other_headings(stage, text):
    header = "area,year,IMR,IMR lower 95% CI,IMR_upper,U5MR standard error\n"
    staged = stage(text(header + "A,2020,40,30.2,49.8,6\nB,2020,40,50,30,\n"))
    assert staged.rows("indicators", "infant_mortality_se_per_1000", "under_five_mortality_se_per_1000") == [
        (pytest.approx(5, rel=1e-4), 6),
        (None, None),
    ]
    assert (staged.problem("warning").code, staged.problem("warning").area) == ("limits_not_used", "B")


def test_five_years_of_deaths_count_once_against_five_years_of_exposure(stage, text):
    deaths = text(hmd("Deaths (period 5x5)", "2015-2019", 5, 50), "Deaths.txt")
    exposures = text(hmd("Exposure to risk (period 5x5)", "2015-2019", 500, 5000), "population.txt")
    people = text(hmd("Population size (abridged)", "2017", 100, 1000), "Population5.txt")
    assert set(stage(deaths, exposures, people).tables["deaths"].years) == {1}
    staged = stage(deaths, people)
    assert set(staged.tables["deaths"].years) == {5}
    assert set(staged.rows("population", "source", "census_date")) == {("estimate", "2017-01-01")}


def test_five_years_of_deaths_against_a_population_of_the_same_years(stage, text):
    deaths = text(hmd("Deaths (period 5x5)", "2015-2019", 5, 50), "Deaths.txt")
    staged = stage(deaths, text("area,period,age,population\nVeloria,2015-19,0,100\n"))
    assert set(staged.tables["deaths"].years) == {5} and staged.codes == {"years_assumed"}


def test_a_change_of_borders(stage, text):
    after = hmd("Population size (abridged)", "1959+", 110, 1100).split("Total\n")[1]
    staged = stage(text(hmd("Population size (abridged)", "1959-", 100, 1000) + after))
    assert set(staged.rows("population", "period", "population")) == {("1959", 110), ("1959", 1100)}
    assert "borders" in staged.problem("warning").message


def test_undata_with_a_census_an_estimate_and_a_revision(stage, text):
    rows = [
        *[("0", "Census - de facto", 2012, 1), ("1 - 4", "Census - de facto", 2012, 4)],
        *[("1 - 4", "Census - de facto", 2014, 5), ("5 +", "Census - de facto", 2012, 90)],
        *[("0 - 4", "Estimate - de jure", 2015, 7), ("5 +", "Estimate - de jure", 2015, 80)],
    ]
    body = "".join(f"Veloria,2011,Total,Male,{age},{kind},Final,{year},{n},\n" for age, kind, year, n in rows)
    staged = stage(text(UNDATA + body, "UNdata_Export_20240101_101010101.csv"))
    assert staged.rows("population", "area", "residence", "source", "population") == [
        ("Veloria", "total", "census", count) for count in (1, 5, 90)
    ]
    assert staged.codes == {"version_assumed"}


def test_undata_deaths_are_known_by_their_record_type(stage, text):
    row = "Veloria,2011,Urban,Both Sexes,0,Data tabulated by year of registration,Final,2012,7,\n"
    staged = stage(text(UNDATA + row, "UNdata_Export_1.csv"))
    assert staged.rows("deaths", "residence", "sex", "deaths") == [("urban", "both", 7)]


def test_an_area_of_urban_and_rural_is_the_residence_only_beside_an_area(stage, text):
    staged = stage(text("State,Area,Year,IMR\nGoa,Total,2020,9\nGoa,Rural,2020,8\n"))
    assert staged.rows("indicators", "area", "residence") == [("Goa", "rural"), ("Goa", "total")]
    assert stage(text("Area,Year,IMR\nRural,2020,8\n")).rows("indicators", "area") == [("Rural",)]


def test_eurostat_single_years_with_an_open_class_that_starts_where_the_figures_end(stage, text):
    figures = {"Y_LT1": ("10", "11 p"), "Y1": ("20", "21 e"), "Y2": (":", "31"), "Y_OPEN": ("70 b", "41")}
    rows = "".join(f"NR,{age},F,XA\t{old} \t{new}\n" for age, (old, new) in figures.items())
    staged = stage(text("unit,age,sex,geo\\time\t1990 \t2020 \n" + rows, "estat_demo_pjan.tsv"))
    assert staged.rows("population", "census_date", "age", "population") == [
        *[("1990-01-01", 0, 10), ("1990-01-01", 1, 20), ("1990-01-01", 2, 70)],
        *[("2020-01-01", 0, 11), ("2020-01-01", 1, 21), ("2020-01-01", 2, 31), ("2020-01-01", 3, 41)],
    ]
    assert not staged.codes


def test_eurostat_life_table_in_sdmx(stage, text):
    header = "DATAFLOW,LAST UPDATE,freq,indic_de,sex,age,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG\n"
    cells = {"PROBDEATH": (0.01, 1), "LIFEXP": (70, 69.7), "PYLIVED": (9, 9)}
    rows = "".join(
        f"ESTAT:DEMO_MLIFETABLE(1.0),01/01/25,A,{name},T,{age},XA,2020,{value},\n"
        for name, values in cells.items()
        for age, value in zip(("Y_LT1", "Y_GE1"), values, strict=True)
    )
    staged = stage(text(header + rows))
    assert staged.rows("life_tables", "sex", "age", "qx", "ex") == [
        ("both", 0, 0.01, 70),
        ("both", 1, 1, 69.7),
    ]
    assert not staged.codes


def test_eurostat_shares_are_not_counts(stage, text):
    rows = "NR,Y_GE0,F,XA\t500\nPC,Y_GE0,F,XA\t100\n"
    staged = stage(text("unit,age,sex,geo\\time\t2020\n" + rows, "demo_pjangroup.tsv"))
    assert staged.rows("population", "population") == [(500,)] and "PC" in staged.problem("warning").message


def test_who_with_years_and_sexes_across(stage, text):
    rows = [
        *[",,2019,2019,2015,2015", "Indicator,Age Group,Both sexes,Male,Both sexes,Male"],
        "nqx - probability of dying between ages x and x+n,<1 year,1,2,3,4",
        "lx - number of people left alive at age x,<1 year,1.00E+05,1.00E+05,1.00E+05,1.00E+05",
        "nLx - person-years lived between ages x and x+n,<1 year,9,9,9,9",
        "ex - expectation of life at age x,<1 year,71,72,73,74",
    ]
    staged = stage(text("\n".join(rows)), area="Veloria")
    assert ("2015", "male", 4, 1e5, 74) in staged.rows("life_tables", "period", "sex", "qx", "lx", "ex")
    assert len(staged.tables["life_tables"]) == 4 and not staged.codes


def test_who_in_codes(stage, text):
    header = "Id,IndicatorCode,SpatialDim,TimeDim,Dim1Type,Dim1,Dim2Type,Dim2,Value,NumericValue\n"
    row = "1,LIFE_0000000029,XAA,2019,AGEGROUP,AGEGROUP_YEARS85PLUS,SEX,SEX_FMLE,0.2,0.2345\n"
    staged = stage(text(header + row))
    assert staged.rows("death_rates", "area", "sex", "age", "mx") == [("XAA", "female", 85, 0.2345)]


def test_a_figure_given_twice_in_a_long_table_is_not_overwritten(stage, text):
    staged = stage(
        text("area,year,age,measure,value\nA,2020,0,deaths,1\nA,2020,0,deaths,2\nA,2020,0,cars,3\n")
    )
    assert staged.rows("deaths", "deaths") == [(1,), (2,)] and "cars" in staged.problem("warning").message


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


def test_a_description_over_each_symbol(stage, text):
    rows = [
        "Age (years),Probability of dying between ages x and x + 1,Number surviving to age x,"
        "Person-years lived between ages x and x + 1,Expectation of life at age x",
        *[",qx,lx,Lx,ex", '0–1,0.005,"100,000","99,500",78.5', '1 and over,1,"99,500","7,750,500",77.9'],
    ]
    staged = stage(text("\n".join(rows)), area="A", period="2020")
    assert staged.rows("life_tables", "age", "lx", "ex") == [(0, 1e5, 78.5), (1, 99_500, 77.9)]


def test_a_suppressed_count_is_never_zero(stage):
    staged = stage(CASES / "cdc_wonder")
    error = staged.problem("error")
    assert (error.area, error.code) == ("Little Veloria", "suppressed_figure")
    assert set(staged.rows("deaths", "area", "area_code")) == {("North Veloria", "91")}


def test_cdc_counties_with_subtotals_and_a_provisional_year(stage, text):
    rows = [
        "Notes|County|County Code|Year|Year Code|Ten-Year Age Groups|Ten-Year Age Groups Code"
        "|Deaths|Population",
        "|Vale, XA|01001|2024 (provisional)|2024|< 1 year|1|12|900",
        "Total|Vale, XA|01001|2024 (provisional)|2024|||12|900",
        *["Total|||||||12|900", "---", "Dataset: synthetic"],
    ]
    staged = stage(text("\n".join(rows).replace("|", "\t")))
    assert staged.rows("deaths", "area", "area_code", "period", "deaths") == [
        ("Vale, XA", "01001", "2024", 12)
    ]
    assert not staged.codes


def test_world_population_prospects_are_in_thousands(stage, text):
    header = "LocID,Location,VarID,Variant,Time,MidPeriod,AgeGrp,AgeGrpStart,AgeGrpSpan,PopMale,PopFemale\n"
    staged = stage(text(header + "4,Veloria,2,Medium,2020,2020.5,100+,100,-1,1.234,2.5\n"))
    assert staged.rows("population", "sex", "scenario", "source", "population") == [
        ("female", None, "estimate", 2500),
        ("male", None, "estimate", 1234),
    ]


CDC = "Ten-Year Age Groups|Ten-Year Age Groups Code|Deaths|Population\n< 1 year|1|12|900\n---\n".replace(
    "|", "\t"
)


def test_the_filters_of_a_cdc_query_give_its_keys(stage, text):
    staged = stage(text(CDC + "States: Vale (91)\nYear/Month: 2018; 2019; 2020\nGender: Female\n"))
    assert staged.rows("deaths", "area", "period", "sex") == [("Vale", "2018-2020", "female")]
    assert not staged.codes


@pytest.mark.parametrize("line", ["ICD-10 Codes: C00-D48", "Race: White", "Year/Month: Jan., 2020"])
def test_a_cdc_query_of_a_part(stage, text, line):
    assert stage(text(CDC + line), area="A", period="2020").codes == {"part_of_the_whole"}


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


def test_a_file_of_the_human_mortality_database_without_its_title(stage, text):
    rows = "Year Age Female Male Total\n2015-2019 0 5 5 10\n"
    assert set(stage(text(rows, "Deaths_5x5.txt"), area="A").tables["deaths"].years) == {5}
    assert stage(text(rows, "cMx_5x5.txt"), area="A").codes == {"not_period_data"}


def test_a_eurostat_workbook_with_flags_and_their_legend(stage, workbook):
    rows = [
        ["Data extracted on 01/02/2024 from [ESTAT]"],
        ["Dataset:", "Population on 1 January by age and sex"],
        *[["Sex", None, "Females"], ["Geopolitical entity (reporting)", None, "Veloria"], []],
        *[["TIME", "2021", None, "2022"], ["AGE (Labels)"], ["Less than 1 year", 10, None, 11, "p"]],
        *[[], ["Special value"], [":", "not available"], ["Available flags:"], ["p", "provisional"]],
    ]
    assert stage(workbook(rows)).rows("population", "area", "sex", "census_date", "population") == [
        *[("Veloria", "female", "2021-01-01", 10), ("Veloria", "female", "2022-01-01", 11)]
    ]


def test_an_area_of_urban_and_rural_under_a_title_that_names_the_area(stage, text):
    rows = "Area,Year,IMR\nUrban areas,2020,9\nRural areas,2020,8\n"
    assert stage(text("Goa\n" + rows)).rows("indicators", "area", "residence")[0] == ("Goa", "rural")
    assert stage(text(rows)).codes == {"area_assumed"}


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


def test_the_who_mortality_database_for_all_causes_only(stage, text):
    def download(share):
        header = (
            "Country Name,Year,Sex,Age group code,Age Group,Number,"
            "Percentage of cause-specific deaths out of total deaths,Death rate per 100 000 population\n"
        )
        ages = (("Age_all", "All", 900), ("Age00", "0", 500), ("Age01_over", "1+", 1200))
        return text(
            header
            + "".join(f"Veloria,2016,All,{code},[{age}],9,{share},{rate},\n" for code, age, rate in ages)
        )

    staged = stage(download(100))
    assert staged.rows("death_rates", "age", "death_rate_per_1000") == [(0, 5), (1, 12)]
    assert stage(download(10.5)).problem("error").code == "part_of_the_whole"


@pytest.mark.parametrize(
    ("title", "area"),
    [
        ("Table 2. Life table for males: North Veloria, 2021", "North Veloria"),
        ("Table 1.9 Life Tables, Veloria, 2019-2021", "Veloria"),
        ("Life tables, Rural Kerala, 2020", "Kerala"),
        ("Life table, Females, 2020", None),
        ("Life table, Total, 2020", None),
    ],
)
def test_the_title_of_a_life_table_names_its_area(stage, text, title, area):
    staged = stage(text(f'Released at 11:30 am 8 Nov 2022\n"{title}"\nAge,qx,ex\n0,0.01,70\n1+,1,69.7\n'))
    if area:
        assert set(staged.tables["life_tables"].area) == {area}
    else:
        assert "no area" in staged.problem("error").message


def wonder(*footer, year=None):
    years = ('"Year"\t', f'"{year}"\t') if year else ("", "")
    header = f'"Notes"\t{years[0]}"Ten-Year Age Groups"\tDeaths\tPopulation\n'
    rows = "".join(f'\t{years[1]}"{age}"\t5\t1000\n' for age in ("< 1 year", "1+ years"))
    return header + rows + "".join(f'"{line}"\n' for line in ("---", "States: Veloria (91)", *footer))


@pytest.mark.parametrize(
    "download",
    [
        wonder(year="2024 (provisional and partial)"),
        wonder("Year/Month: 2024 (provisional and partial)"),
        wonder("Year/Month: 2019", "ICD-10 Codes: I00-I99"),
    ],
)
def test_wonder_with_a_part_of_the_deaths_gives_no_rates(stage, text, download):
    staged = stage(text(download, "wonder.txt"))
    assert "deaths" not in staged.tables and len(staged.problems.query("severity == 'error'")) == 1


def test_wonder_of_several_years_is_in_person_years(stage, text):
    staged = stage(
        text(wonder("Year/Month: 2018; 2019", "Autopsy: All", "UCD - ICD-10 Codes: All"), "wonder.txt")
    )
    assert set(staged.rows("deaths", "period", "years")) == {("2018-2019", 1)} and not staged.codes


def test_undata_doubts_a_population_and_knows_deaths_by_any_row(stage, text):
    rows = (
        "Arden,2011,Total,Male,0,Census - de facto,Final figure,2012,7,\n"
        'Veloria,2011,Total,Male,0,Data tabulated by year of occurrence,"Final figure, incomplete",2012,7,\n'
    )
    staged = stage(text(UNDATA + rows, "UNdata_Export_1.csv"))
    doubt = staged.problem("warning")
    assert (doubt.code, doubt.area, doubt.sex) == ("doubted_by_publisher", "Veloria", "male")
    assert len(staged.tables["deaths"]) == 2


def test_a_eurostat_workbook_holds_estimates(stage, workbook):
    rows = [
        ["Data extracted on 01/02/2024 10:00:00 from [ESTAT]"],
        ["Dataset: ", "Population on 1 January by age and sex [demo_pjan]"],
        ["TIME", "TIME", "2019"],
        ["GEO (Labels)", "AGE (Labels)"],
        *[["Veloria", "Less than 1 year", 180], ["Veloria", "1 year or over", 9000]],
    ]
    assert set(stage(workbook(rows)).tables["population"].source) == {"estimate"}
