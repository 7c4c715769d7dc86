"""The Annual Health Survey with both censuses, and a register whose districts differ in completeness."""

import pandas as pd
import pytest

import lifetab

STATES = ["Rajasthan", "Uttarakhand"]
SHORT = ["Jaipur", "Alwar", "Kota"]


@pytest.fixture(scope="module")
def census(outside):
    counts = pd.read_csv(outside / "india" / "census_five_year_districts.csv")
    return counts.query(f"state in {STATES} and residence == 'total'").dropna(subset="age")


@pytest.fixture(scope="module")
def survey(outside, census, tmp_path_factory):
    figures = pd.read_csv(outside / "india" / "ahs_2012_13_district_mortality.csv")
    # The survey has far fewer districts than the censuses.
    figures = figures.query("state == 'Uttarakhand' and residence == 'total'")
    output = tmp_path_factory.mktemp("survey") / "survey.duckdb"
    return lifetab.build(indicators=figures, population=census, output=output)


def test_a_district_has_the_code_and_people_of_its_name_in_the_census(survey, census):
    (found,) = survey.area_summary.query("area == 'Haridwar' and period == '2012-13'").itertuples()
    counted = census.query("area == 'Hardwar' and period == 2011")
    assert (int(found.area_code), found.population) == (counted.district_code.max(), counted.population.sum())


def test_both_sexes_lie_between_the_two(survey):
    summary = survey.area_summary.query("period == '2012-13'")
    assert len(summary) == 13 and summary.e0.between(summary.e0_male, summary.e0_female).all()


def test_the_report_leads_with_the_survey_and_draws_all_its_districts(survey, outside, tmp_path):
    survey.report(tmp_path / "a.html", map=outside / "india" / "india_districts_2011.geojson")
    page = (tmp_path / "a.html").read_text("utf-8")
    assert "in the middle one of 13 districts (2012-13)" in page
    assert page.count('<path class="shade') == 13


def test_barred_districts_have_no_say_in_a_benchmark(outside, census, tmp_path):
    srs = pd.read_csv(outside / "india" / "srs_life_tables.csv")
    srs = srs.query("area == 'Rajasthan' and residence == 'total' and period == '2009-13' and sex == 'male'")
    srs = srs[srs.age.isin(range(0, 85, 5))].assign(above=lambda rows: rows.lx * rows.ex)
    within = srs[["lx", "above"]] - srs[["lx", "above"]].shift(-1, fill_value=0)
    counts = census.query("state == 'Rajasthan' and period == 2011 and sex == 'male'")
    rates = counts.age.map(dict(zip(srs.age, within.lx / within.above, strict=True)))
    deaths = counts.assign(
        deaths=counts.population * rates * counts.area.isin(SHORT).map({True: 0.5, False: 1})
    )
    built = lifetab.build(
        deaths=deaths,
        life_tables=srs[["area", "period", "sex", "age", "lx", "ex"]],
        settings=pd.DataFrame({"setting": ["benchmark"], "value": ["yes"]}),
        output=tmp_path / "register.duckdb",
    )
    tables = built.life_expectancy.query("recommended and parent_area == 'Rajasthan'")
    sound = tables[~tables.area.isin(SHORT)]
    assert set(tables.area[tables.do_not_quote]) == set(SHORT) and set(sound.variant) == {"benchmarked"}
    assert list(sound.e0) == pytest.approx([srs.ex.iloc[0]] * 30, abs=0.1)
    assert sound.caution.str.contains("scaled").all()
