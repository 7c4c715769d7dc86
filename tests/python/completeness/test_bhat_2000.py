import pytest


def test_every_printed_cell_is_listed(papers):
    cells = papers.rows("replication", paper="bhat_2000")
    appendix = cells[cells.source_table.str.startswith("A")]
    assert appendix.source_table.nunique() == 84
    assert len(appendix) == 84 * (16 * 6 + 1)
    assert appendix.is_checked.all()
    assert set(appendix[appendix.basis != "fitted_to_results"].status) == {"reproduced"}
    reproduced = cells[cells.status == "reproduced"].source_table.str[:7].value_counts()
    assert (reproduced["Table 5"], reproduced["Table 6"]) == (35, 5)
    assert cells[cells.source_table == "Table 7"].status.value_counts().to_dict() == {
        "reproduced": 133,
        "not_reproducible": 3,
    }
    assert cells[cells.status == "not_reproducible"].note.notna().all()


def test_the_slope_test_finds_the_printed_growth_rate(papers):
    estimate = papers.row("death_completeness", dataset="bhat_2000", growth_rule="slope_test")
    assert estimate.natural_increase_percent == pytest.approx(2.22, abs=0.01)
    assert estimate.completeness == pytest.approx(0.851, abs=0.002)


def test_the_shipped_rates_raise_no_error(papers):
    assert papers.rows("problems", severity="error").empty
