"""Deaths that are summed over their period need its length, unless they are set against person-years."""

from dataclasses import replace

from lifetab.reading.findings import Finding, assumed
from lifetab.reading.merging.identity import with_identity
from lifetab.reading.workspace import KEY_LIST, Part, Workspace


def with_years(workspace: Workspace, deaths: Part, populations: list[Part]) -> Part:
    if not deaths.spans_period or {"years", "population"} & set(deaths.columns):
        return deaths
    has_exposure = _has_population(workspace, [part for part in populations if part.spans_period])
    relation = workspace.view(f"""
        select {KEY_LIST}, {", ".join(deaths.columns)}, row_number,
            if({has_exposure}, 1, last_year - first_year + 1)::double as years
        from {with_identity(workspace, deaths)}
    """)
    longest = workspace.value(f"select max(years) from {relation}")
    if not longest or longest == 1:
        return deaths
    reason = "since its deaths are those of all the years of each period"
    workspace.report([assumed("years", f"{longest:g}", reason, deaths.file)])
    if workspace.rows(f"""
        select 1 from {with_identity(workspace, deaths)}
        where last_year > first_year and not {has_exposure}
            and {_has_population(workspace, populations)} limit 1
    """):
        message = (
            "Its deaths are those of several years, and the population of the same period was taken as their "
            "mean. If that holds person-years, head it exposure."
        )
        workspace.report([Finding("warning", "years_assumed", message, deaths.file)])
    return replace(deaths, relation=relation, columns=[*deaths.columns, "years"])


def _has_population(workspace: Workspace, parts: list[Part]) -> str:
    """SQL for whether one of the parts has a population of the row's own period."""
    key = "hash(place, first_year, last_year)"
    selects = " union all ".join(f"select {key} from {with_identity(workspace, part)}" for part in parts)
    return f"({key} in ({selects}))" if parts else "false"
