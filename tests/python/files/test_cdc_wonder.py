"""Exports from CDC WONDER. All figures are synthetic."""

from pathlib import Path

import pytest

CASES = Path(__file__).parent / "cases"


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
