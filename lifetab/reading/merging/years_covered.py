"""Deaths that are summed over their period need its length, unless they are set against person-years."""

from dataclasses import replace

from lifetab.reading.findings import assumed
from lifetab.reading.merging.identity import with_identity
from lifetab.reading.workspace import KEY_LIST, Part, Workspace


def with_years(workspace: Workspace, deaths: Part, populations: list[Part]) -> Part:
    if not deaths.spans_period or {"years", "population"} & set(deaths.columns):
        return deaths
    exposures = " union all ".join(
        f"select hash(place, first_year, last_year) from {with_identity(workspace, part)}"
        for part in populations
        if part.spans_period
    )
    has_exposure = f"hash(place, first_year, last_year) in ({exposures})" if exposures else "false"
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
    return replace(deaths, relation=relation, columns=[*deaths.columns, "years"])
