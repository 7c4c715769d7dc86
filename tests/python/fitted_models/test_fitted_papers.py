import pytest
from pytest import approx

GENERATED = ["7", "8", "9", *[f"11.{part}" for part in range(1, 7)]]


@pytest.mark.parametrize(
    ("paper", "tables", "cells", "not_reproducible"),
    [
        ("choudhury_sarma", ["1", "2", "4", *GENERATED], 986, 45),
        ("malaker_guha_roy_1990", [*map(str, range(1, 11)), *"BCDEF"], 1777, 56),
    ],
)
def test_every_printed_table_is_replicated(papers, paper, tables, cells, not_reproducible):
    rows = papers.rows("replication", paper=paper)
    assert set(rows.source_table) - {"Text"} == {f"Table {table}" for table in tables}
    assert (len(rows), (~rows.is_checked).sum()) == (cells, not_reproducible)
    assert "failed" not in set(rows.status)


def test_projected_female_e0_is_within_its_stated_error(papers):
    for period, printed in [("1981-91", 56.27), ("1991-2001", 63.50)]:
        keys = {
            "dataset": "malaker_guha_roy_1990",
            "period": period,
            "sex": "female",
            "variant": "as_published",
        }
        assert papers.row("life_expectancy", **keys).e0 == approx(printed, abs=0.8)


def test_the_coherent_tables_keep_the_printed_e0(papers):
    printed = papers.query("select * from published.choudhury_sarma_life_tables where age = 0")
    for row in printed.itertuples():
        keys = {
            "dataset": "choudhury_sarma",
            "area": row.area,
            "period": row.period,
            "scenario": row.scenario,
        }
        built = papers.row("life_expectancy", **keys, recommended=True)
        assert (built.method, built.variant, built.e0) == ("state_curves", "coherent", approx(row.ex))


def test_the_limits_of_tables_from_given_parameters_hold_the_official_e0(papers):
    """Male and female, from Table 1 of Shukla (1984). The limits were set on these figures."""
    official = {
        "1901-11": (22.6, 23.3),
        "1921-31": (26.9, 26.6),
        "1941-51": (32.5, 31.7),
        "1951-61": (41.9, 40.6),
        "1961-71": (47.1, 45.6),
    }
    keys = {"dataset": "malaker_guha_roy_1990", "method": "brass_relational", "variant": "given"}
    for period, figures in official.items():
        for sex, e0 in zip(("male", "female"), figures, strict=True):
            table = papers.row("life_expectancy", period=period, sex=sex, **keys)
            assert not table.do_not_quote and table.e0_lower < e0 < table.e0_upper
