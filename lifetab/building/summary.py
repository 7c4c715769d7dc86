"""What a finished database holds, in a few lines."""

from dataclasses import dataclass
from pathlib import Path

import duckdb

from lifetab.problems import ProblemGroup, counted, group_problems, listed, printable
from lifetab.sql import identifier

NOT_RESULTS = ("problems", "build_info", "replication", "replication_tables", "areas", "assumptions")
RESULTS_SHOWN = 8
NO_TABLES = "No life tables. `lifetab check` says what more is needed."


@dataclass(frozen=True)
class Summary:
    mart_rows: dict[str, int]  # result marts that are not empty
    tables_by_method: dict[str, int]
    first_results: list[tuple[str, ...]]
    problems: list[ProblemGroup]
    recommended: int = 0
    quotable: int = 0  # of the recommended

    @property
    def has_errors(self) -> bool:
        return any(group.severity == "error" for group in self.problems)


def summarise(database: Path) -> Summary:
    with duckdb.connect(database, read_only=True) as connection:
        marts = connection.execute(
            "select table_name from information_schema.tables where table_schema = 'main' order by 1"
        ).fetchall()
        rows = {
            name: connection.execute(f"select count(*) from {identifier('main', name)}").fetchall()[0][0]
            for (name,) in marts
            if name not in NOT_RESULTS
        }
        recommended, quotable = connection.execute(
            "select count(*), count(*) filter (not do_not_quote) from life_expectancy where recommended"
        ).fetchall()[0]
        methods = connection.execute(
            "select method, count(*) from life_expectancy group by 1 order by 2 desc, 1"
        )
        return Summary(
            mart_rows={name: count for name, count in rows.items() if count},
            tables_by_method=dict(methods.fetchall()),
            first_results=_first_results(connection),
            problems=group_problems(connection, "main.problems"),
            recommended=recommended,
            quotable=quotable,
        )


def _first_results(connection: duckdb.DuckDBPyConnection) -> list[tuple[str, ...]]:
    return connection.execute(f"""
        select concat_ws(', ', area, parent_area) || if(scenario = 'base', '', ' (' || scenario || ')'),
            residence, period, sex, method,
            coalesce(format('{{:.2f}}', e0), '-'), coalesce(format('{{:.2f}}', e5), '-'),
            if(do_not_quote, 'do not quote', '')
        from life_expectancy where recommended
        order by area <> 'India', parent_area nulls first, area, evidence = 'projected', period_end desc,
            residence <> 'total', residence, sex, scenario, dataset
        limit {RESULTS_SHOWN}
    """).fetchall()


def describe_results(summary: Summary) -> list[str]:
    methods = [f"{method} {count:,}" for method, count in summary.tables_by_method.items()]
    total = counted(sum(summary.tables_by_method.values()), "life table")
    lines = [
        *(listed(f"{total}:", methods) if methods else [NO_TABLES]),
        *listed("Rows:", (f"{mart} {count:,}" for mart, count in summary.mart_rows.items())),
    ]
    if summary.recommended:
        rest = (
            ""
            if summary.quotable == summary.recommended
            else " life_expectancy.caution says why the rest may not."
        )
        tables = counted(summary.recommended, "recommended table")
        lines.append(f"{summary.quotable:,} of {tables} may be quoted.{rest}")
    if summary.first_results:
        table = [("area", "residence", "period", "sex", "method", "e0", "e5", ""), *summary.first_results]
        widths = [max(map(len, column)) for column in zip(*table, strict=True)]
        lines.append("")
        for row in table:
            cells = (printable(cell).ljust(width) for cell, width in zip(row, widths, strict=True))
            lines.append("  " + "  ".join(cells).rstrip())
    return lines
