import pytest

PAPER = "west_bengal_1941_50"


@pytest.mark.parametrize(("sex", "printed"), [("male", 34.39), ("female", 34.85)])
def test_life_expectancy_is_the_papers(papers, sex, printed):
    table = papers.row("life_expectancy", dataset=PAPER, sex=sex, recommended=True)
    assert table.method == "census_single_year"
    assert table.e0 == pytest.approx(printed, abs=0.1)


def test_every_printed_cell_is_listed(papers):
    cells = papers.rows("replication", paper=PAPER)
    life_tables, blend, appendices, totals, figures = 211 * 7 - 2 * 3, 21 * 3, 26 + 6 * 30, 20, 31
    assert len(cells) == life_tables + blend + appendices + totals + figures
    assert "failed" not in set(cells.status)


def test_only_slips_and_the_infants_person_years_are_not_reproduced(papers):
    cells = papers.rows("replication", paper=PAPER, area="West Bengal", is_checked=False)
    assert sorted(zip(cells.measure, cells.sex, cells.age, strict=True)) == [
        ("dx", "male", 13),
        ("dx", "male", 73),
        ("person_years", "female", 0),
        ("person_years", "male", 0),
    ]
