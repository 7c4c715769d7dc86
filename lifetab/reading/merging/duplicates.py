"""One population that stands in two files: kept once if the figures agree, and rejected if they do not."""

from dataclasses import replace

from lifetab.catalogue import InputTable
from lifetab.reading.findings import note
from lifetab.reading.merging.identity import with_identity
from lifetab.reading.rows.age_groups import ANY_KEYS
from lifetab.reading.words.vocabulary import ADDITIVE
from lifetab.reading.workspace import KEY_LIST, Part, Workspace
from lifetab.sql import literal

NOT_STATED = -1


def without_duplicates(workspace: Workspace, table: InputTable, parts: list[Part]) -> list[Part]:
    if len(parts) < 2 or table.age_column is None:
        return parts
    identified = [with_identity(workspace, part) for part in parts]
    rows = workspace.view(
        " union all by name ".join(
            f"select *, {number} as part, {len(part.columns)} as columns_given from {relation}"
            for number, (part, relation) in enumerate(zip(parts, identified, strict=True))
        )
    )
    shared = workspace.table(f"""
        select * exclude ({table.age_column}), coalesce({table.age_column}, {NOT_STATED}) as age from {rows}
        where identity in (select identity from {rows} group by identity having min(part) < max(part))
    """)
    if not workspace.rows(f"select 1 from {shared} limit 1"):
        return parts
    given = {column for part in parts for column in part.columns} - {table.age_column, "age_width"}
    figures = sorted(column for column in given if table.columns[column] == "double")
    verdicts = _compare(workspace, shared, figures)

    kept = []
    for number, (part, relation) in enumerate(zip(parts, identified, strict=True)):
        _report(workspace, verdicts, number, parts)
        remaining = workspace.view(f"""
            select {KEY_LIST}, {", ".join(part.columns)}, row_number from {relation}
            where identity not in (select identity from {verdicts} where part = {number} or not agrees)
        """)
        kept.append(replace(part, relation=remaining))
    return kept


def _compare(workspace: Workspace, shared: str, figures: list[str]) -> str:
    """A row for each further copy of a population, saying whether it agrees with the fullest copy."""
    copies = workspace.table(f"""
        select *, first_value(part) over fullest as kept_part, first_value(ages) over fullest as kept_ages
        from (
            select identity, part, {ANY_KEYS}, list(age) filter (age >= 0) as ages,
                any_value(columns_given) as columns_given
            from {shared} group by identity, part
        )
        window fullest as (partition by identity order by len(ages) desc, columns_given desc, part)
        -- Files that share no age each hold a piece of the population, and both are needed.
        qualify part <> kept_part and list_has_any(ages, kept_ages)
    """)
    # Counts by single years agree with counts by five years if they add up to them. Rates must be the same.
    sums = ", ".join(f"{'sum' if name in ADDITIVE else 'max'}(kept.{name}) as {name}" for name in figures)
    differs = " or ".join(
        f"abs(coalesce(copy.{name}, 0) - coalesce(regrouped.{name}, 0)) "
        f"> 1e-9 * abs(coalesce(copy.{name}, 0))"
        if name in ADDITIVE
        else f"copy.{name} is distinct from regrouped.{name}"
        for name in figures
    )
    if not ADDITIVE & set(figures):
        differs += " or regrouped.ages is distinct from 1"
    return workspace.table(f"""
        with
        copy as (select {shared}.* from {shared} semi join {copies} using (identity, part)),
        kept as (
            select kept.* replace (copies.part as part)
            from {shared} as kept
            join {copies} as copies on kept.identity = copies.identity and kept.part = kept_part
        ),
        regrouped as (
            select kept.identity, kept.part, coalesce(copy.age, kept.age) as age, count(*) as ages, {sums}
            from kept asof left join copy
                on kept.identity = copy.identity and kept.part = copy.part and kept.age >= copy.age
            group by all
        ),
        differences as (
            select identity, part, min(age) as age, arg_min(copy.row_number, age) as row_number
            from copy full join regrouped using (identity, part, age) where {differs} group by all
        )
        select copies.*, differences.age, differences.row_number, differences.age is null as agrees
        from {copies} as copies left join differences using (identity, part)
    """)


def _report(workspace: Workspace, verdicts: str, number: int, parts: list[Part]) -> None:
    file = parts[number].file
    pairs = f"""
        select kept_part, count(*) filter (agrees) from {verdicts} where part = {number} group by 1 order by 1
    """
    for kept_part, agreeing in workspace.rows(pairs):
        other = parts[kept_part].file
        if agreeing:
            message = f"{agreeing:,} of its populations are also in {other}. They agree, and count once."
            workspace.report([note(message, file)])
        workspace.report_rows(
            file,
            f"""
            select {KEY_LIST}, 'error' as severity, 'conflicting_files' as code, row_number,
                {literal(f"This population stands in both {file} and {other}, and they conflict at age ")}
                    || if(age = {NOT_STATED}, 'not stated', printf('%g', age))
                    || '. Remove one, or tell them apart by period or dataset.' as message
            from {verdicts} where part = {number} and kept_part = {kept_part} and not agrees
            """,
        )
