"""Downloads from UNdata. All figures are synthetic."""

UNDATA = "Country or Area,Year,Area,Sex,Age,Record Type,Reliability,Source Year,Value,Value Footnotes\n"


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


def test_undata_doubts_a_population_and_knows_deaths_by_any_row(stage, text):
    rows = (
        "Arden,2011,Total,Male,0,Census - de facto,Final figure,2012,7,\n"
        'Veloria,2011,Total,Male,0,Data tabulated by year of occurrence,"Final figure, incomplete",2012,7,\n'
    )
    staged = stage(text(UNDATA + rows, "UNdata_Export_1.csv"))
    doubt = staged.problem("warning")
    assert (doubt.code, doubt.area, doubt.sex) == ("doubted_by_publisher", "Veloria", "male")
    assert len(staged.tables["deaths"]) == 2
