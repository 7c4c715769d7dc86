"""The WHO's files. All figures are synthetic."""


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
