"""The coverage of Shukla's appendices; `dbt build` checks each cell's tolerance."""

import pytest


@pytest.mark.parametrize(("appendix", "tables", "checked"), [("A", 80, 8177 + 880), ("B", 10, 958 + 9)])
def test_every_table_is_replicated_from_a_printed_intermediate(papers, appendix, tables, checked):
    cells = papers.rows("replication", paper="shukla_1984", source_table=f"Appendix {appendix}")
    passed = cells[cells.status == "reproduced"]
    assert passed.groupby(["area", "sex", "scenario"]).ngroups == tables
    assert cells.is_checked.sum() == checked
    assert set(passed.basis) == {"printed_intermediate"}
    assert cells.drop(passed.index).note.notna().all()


def test_a_figure_that_was_fed_in_is_not_counted_as_reproduced(papers):
    cells = papers.rows("replication", paper="shukla_1984", source_table="Appendix A", measure="qx")
    assert set(cells.query("5 <= age <= 55").status) == {"not_reproducible"}
