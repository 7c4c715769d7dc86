"""Counts are censuses by default, so a file of estimates can come between two real censuses."""

from lifetab.reading.findings import Finding
from lifetab.reading.merging.identity import with_identity
from lifetab.reading.workspace import Part, Workspace
from lifetab.sql import literal

FEWEST_YEARS_APART = 5


def report_mixed_series(workspace: Workspace, parts: list[Part]) -> None:
    if len(parts) < 2:
        return
    censuses = " union ".join(
        f"""select distinct place, first_year, {literal(part.file)} as file
            from {with_identity(workspace, part)} where series = 'census' and first_year = last_year"""
        for part in parts
    )
    close = workspace.rows(f"""
        select least(file, next_file), greatest(file, next_file), min(first_year || ' and ' || next_year)
        from (
            select *, lead(file) over by_year as next_file, lead(first_year) over by_year as next_year
            from ({censuses}) window by_year as (partition by place order by first_year, file)
        )
        where next_year - first_year between 1 and {FEWEST_YEARS_APART - 1} and file <> next_file
        group by all order by all
    """)
    workspace.report(
        Finding(
            "warning",
            "censuses_too_close",
            f"Its counts and those of {other} are taken as one series of censuses, so {years} are paired. "
            "Give counts that are no census a column source with estimate, or a dataset of their own.",
            file,
        )
        for file, other, years in close
    )
