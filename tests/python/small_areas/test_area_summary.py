import pytest


def test_both_sexes_come_from_the_male_and_female_tables(built):
    tables = built.rows("life_expectancy", dataset="summary", area="Large").set_index(["residence", "sex"]).e0
    row = built.row("area_summary", dataset="summary", area="Large")
    assert (row.e0_male, row.e0_female) == (tables["total", "male"], tables["total", "female"])
    for figure, residence in [(row.e0, "total"), (row.e0_rural, "rural")]:
        assert figure == pytest.approx(
            (105 * tables[residence, "male"] + 100 * tables[residence, "female"]) / 205
        )
    assert row.e0_lower < row.e0 < row.e0_upper
    assert row.limits_cover == "chance in the counts of deaths"
    assert row.population == pytest.approx(2e6)
    assert row.isna().e0_urban


@pytest.mark.parametrize(("area", "words"), [("Tiny", "too few"), ("Indian town", "one sex")])
def test_what_is_no_figure_of_the_whole_area_is_null_with_the_reason(built, area, words):
    row = built.row("area_summary", area=area)
    assert row[["e0", "e0_lower", "e0_male", "e0_rural", "infant_mortality_per_1000"]].isna().all()
    assert words in row.caution


def test_of_two_datasets_the_better_evidence_is_preferred(built):
    rows = built.rows("area_summary", area="Large")
    assert dict(zip(rows.dataset, rows.preferred, strict=True)) == {"summary": True, "another": False}


def test_scenarios_stay_out(built):
    base = built.row("life_expectancy", area="scenario", sex="both", scenario="base", recommended=True)
    assert built.row("area_summary", area="scenario").e0 == base.e0


def test_an_area_has_its_level_and_its_code_as_text(built):
    row = built.row("areas", area="Indian town")
    assert (row.level, row.area_code) == ("district", "007")
