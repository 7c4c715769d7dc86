"""What `replication` claims of each cell; `dbt build` checks the tolerances."""

import pytest


def test_a_cell_that_was_fed_in_is_checked_but_never_reproduced(papers):
    fed_in = papers.rows("replication", basis="fitted_to_results")
    assert set(fed_in.status) == {"not_reproducible"}
    assert fed_in.note.notna().all()
    assert fed_in[fed_in.paper == "west_bengal_1941_50"].is_checked.all()


@pytest.mark.parametrize(
    ("cell", "basis"),
    [
        (("bhat_2000", "Table 4", "completeness_cumulated", 5), "inputs"),
        (("bhat_2000", "A1", "ex", 0), "printed_intermediate"),
        (("bhat_2000", "A1", "qx", 0), "fitted_to_results"),
        (("bhat_2000", "A1", "qx", 70), "fitted_to_results"),
        (("bhat_2000", "Table 7", "ex_adjusted", 0), "printed_intermediate"),
        (("choudhury_sarma", "Table 7", "ex", 0), "fitted_to_results"),
        (("choudhury_sarma", "Table 11.5", "lx", 30), "printed_intermediate"),
        (("malaker_guha_roy_1990", "Table 1", "qx", 0), "inputs"),
        (("malaker_guha_roy_1990", "Table 1", "qx", 30), "printed_intermediate"),
        (("malaker_guha_roy_1990", "Table 5", "qx", 1), "fitted_to_results"),
        (("shukla_1984", "Appendix A", "lx", 0), "fitted_to_results"),
        (("west_bengal_1941_50", "Life table", "px", 0), "fitted_to_results"),
    ],
)
def test_the_basis_says_where_a_cell_starts(papers, cell, basis):
    keys = dict(zip(["paper", "source_table", "measure", "age"], cell, strict=True))
    assert set(papers.rows("replication", **keys).basis) == {basis}


@pytest.mark.parametrize(
    ("paper", "numbers"),
    [
        ("bhat_2000", range(1, 8)),
        ("choudhury_sarma", range(1, 12)),
        ("malaker_guha_roy_1990", [*range(1, 11), *"ABCDEF"]),
        ("shukla_1984", [1, 2, "3A", "3B", 4, 5, 6, 7, "II"]),
    ],
)
def test_every_numbered_table_is_listed(papers, paper, numbers):
    listed = papers.rows("replication_tables", paper=paper).source_table.str.extract(r"^Table (\w+)")[0]
    assert set(listed.dropna()) == set(map(str, numbers))


def test_the_tables_count_every_cell_once(papers):
    tables, cells = papers.rows("replication_tables"), papers.rows("replication")
    assert tables.cells.sum() == len(cells)
    assert tables.from_inputs.sum() + tables.from_intermediates.sum() == (cells.status == "reproduced").sum()
