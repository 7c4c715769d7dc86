"""Files of the Human Mortality Database. All figures are synthetic."""


def hmd(subject, year, *figures):
    rows = "".join(
        f"  {year}   {age}   {n}   {n}   {n}\n" for age, n in zip(("0", "1+"), figures, strict=True)
    )
    return f"Veloria, {subject}, \tLast modified: 01 Jan 2020\n\n  Year   Age   Female   Male   Total\n{rows}"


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


def test_a_file_of_the_human_mortality_database_without_its_title(stage, text):
    rows = "Year Age Female Male Total\n2015-2019 0 5 5 10\n"
    assert set(stage(text(rows, "Deaths_5x5.txt"), area="A").tables["deaths"].years) == {5}
    assert stage(text(rows, "cMx_5x5.txt"), area="A").codes == {"not_period_data"}
