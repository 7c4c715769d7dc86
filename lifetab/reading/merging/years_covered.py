"""Deaths that are summed over their period need its length, unless they are set against person-years."""

from dataclasses import replace

from lifetab.reading.findings import Finding, assumed
from lifetab.reading.merging.identity import with_identity
from lifetab.reading.workspace import KEY_LIST, Part, Workspace

# Few populations of our time lose more in a year. Most do in three.
HIGH_DEATH_RATE_PER_1000 = 20
FEWEST_DEATHS = 100


def with_years(workspace: Workspace, deaths: Part, populations: list[Part]) -> Part:
    if "years" in deaths.columns:
        return deaths
    if not deaths.spans_period:
        _report_one_year(workspace, deaths, populations)
        return deaths
    is_alone = "population" not in deaths.columns
    has_exposure = _has_population(
        workspace, [part for part in populations if part.spans_period and is_alone]
    )
    span = deaths.years or f"greatest(last_year - first_year + {int(not deaths.from_mid_year)}, 1)"
    relation = workspace.view(f"""
        select {KEY_LIST}, {", ".join(deaths.columns)}, row_number,
            if({has_exposure}, 1, {span})::double as years
        from {with_identity(workspace, deaths)}
    """)
    longest = workspace.value(f"select max(years) from {relation}")
    with_column = replace(deaths, relation=relation, columns=[*deaths.columns, "years"])
    if not longest or longest == 1:
        # Said outright, so that nobody is asked for the years of deaths that stand against person-years.
        return with_column if _has_long_period(workspace, deaths) else deaths
    reason = "since its deaths are those of all the years of each period"
    workspace.report([assumed("years", f"{longest:g}", reason, deaths.file)])
    if not is_alone or workspace.rows(f"""
        select 1 from {with_identity(workspace, deaths)}
        where last_year > first_year and not {has_exposure}
            and {_has_population(workspace, populations)} limit 1
    """):
        message = (
            "Its deaths are those of several years, and the population of the same period was taken as their "
            "mean. If that holds person-years, head it exposure."
        )
        workspace.report([Finding("warning", "years_assumed", message, deaths.file)])
    return with_column


def _has_long_period(workspace: Workspace, part: Part) -> bool:
    return bool(workspace.rows(f"select 1 from {part.relation} where period like '%-%' limit 1"))


def _report_one_year(workspace: Workspace, deaths: Part, populations: list[Part]) -> None:
    """Deaths count as one year's, which is wrong if they are a period's sum and the people its mean."""
    if not _has_long_period(workspace, deaths):
        return
    reason = "as its deaths are a yearly mean, or stand against person-years"
    workspace.report([assumed("years", "1", reason, deaths.file)])
    sources = [deaths] if "population" in deaths.columns else populations
    people = " union all ".join(
        f"select place, first_year, last_year, total from {_totals(workspace, part, 'population')}"
        for part in sources
        if "population" in part.columns
    )
    if not people:
        return
    workspace.report_rows(
        deaths.file,
        f"""
        select {KEY_LIST}, row_number, 'warning' as severity, 'years_assumed' as code,
            printf('Taken as those of one year, its deaths are %.0f per 1,000 people. If they are those '
                || 'of all %d years, add a column years, or give --assume years=%d.',
                rate, years, years) as message
        from (
            select died.*, died.last_year - died.first_year + 1 as years,
                avg(1000 * died.total / nullif(people.total, 0)) as rate
            from {_totals(workspace, deaths, "deaths")} as died join ({people}) as people
                on died.place = people.place
                and people.first_year <= died.last_year + 1 and people.last_year >= died.first_year
            where died.last_year > died.first_year and died.total >= {FEWEST_DEATHS}
            group by all
        )
        where rate > {HIGH_DEATH_RATE_PER_1000}
        """,
    )


def _totals(workspace: Workspace, part: Part, figure: str) -> str:
    """The sum of each population that has all ages, with its identity."""
    sums = workspace.table(f"""
        select {KEY_LIST}, sum({figure}) as total, min(row_number) as row_number
        from {part.relation} group by all having min(age) = 0
    """)
    return with_identity(workspace, Part("deaths", part.file, sums, []))


def _has_population(workspace: Workspace, parts: list[Part]) -> str:
    """SQL for whether one of the parts has a population of the row's own period."""
    key = "hash(place, first_year, last_year)"
    selects = " union all ".join(f"select {key} from {with_identity(workspace, part)}" for part in parts)
    return f"({key} in ({selects}))" if parts else "false"
