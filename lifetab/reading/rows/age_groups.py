"""Turns age labels into groups, and sets aside the rows that are totals of others."""

from itertools import groupby

from lifetab import limits
from lifetab.reading.sheets.grids import Sheet
from lifetab.reading.words.ages import AgeGroup, arrange, parse_age
from lifetab.reading.words.vocabulary import ADDITIVE
from lifetab.reading.workspace import KEY_LIST, Workspace
from lifetab.sql import literal

# A total may include people of unstated age whose row was left out. In India they are under 1%.
TOTAL_MISMATCH_TO_REJECT = 0.02
GROUP_COLUMNS = {
    "labels_id": "ubigint",
    "label": "string",
    "age": "double",
    "width": "double",
    "role": "string",
}
# R and pandas write an empty cell as NA or nan.
IS_BLANK = "coalesce(lower(label) in ('na', 'nan', 'n/a'), true)"
ANY_KEYS = ", ".join(f"any_value({key}) as {key}" for key in KEY_LIST.split(", "))


def with_age_groups(
    workspace: Workspace, rows: str, is_numeric: bool, sets_aside: bool, is_empty: str
) -> str:
    """The rows with age as a number, and label, label_width and role (group, total or overlap)."""
    if is_numeric:
        return workspace.view(
            f"select *, age::varchar as label, null::double as label_width, 'group' as role from {rows}"
        )
    labels = workspace.column(f"select distinct age from {rows} where age is not null and fault is null")
    groups = arrange(labels)
    if sets_aside and (rest := [label for label, group in groups.items() if group.role == "rest"]):
        rows = _with_rest_placed(workspace, rows, groups, rest, is_empty)
        labels = workspace.column(f"select distinct age from {rows} where age is not null and fault is null")
        groups = arrange(labels)
    spans = sorted((group.age, group.width or 1) for group in groups.values() if group.age is not None)
    is_one_grid = all(
        age + width <= later for (age, width), (later, _) in zip(spans, spans[1:], strict=False)
    )
    if (
        is_one_grid
        or not sets_aside
        or all(parse_age(label).upper is parse_age(label).end is None for label in labels)
    ):
        found = [
            (0, label, group.age, group.width, group.role if sets_aside else "group")
            for label, group in groups.items()
        ]
        rows = workspace.view(f"select *, 0::ubigint as labels_id from {rows}")
    else:
        rows = _without_covered_blanks(workspace, rows, groups, is_empty)
        # Populations may differ in their groups, so each distinct set of labels is arranged on its own.
        sets = workspace.table(f"""
            select population_id, bit_xor(distinct hash(age)) as labels_id
            from {rows} where fault is null group by all
        """)
        rows = workspace.view(f"from {rows} left join {sets} using (population_id)")
        pairs = workspace.rows(
            f"select distinct labels_id, age from {rows} where age is not null and fault is null order by 1"
        )
        found = [
            (labels_id, label, group.age, group.width, group.role)
            for labels_id, members in groupby(pairs, key=lambda pair: pair[0])
            for label, group in arrange(label for _, label in members).items()
        ]
    return workspace.view(f"""
        select written.* exclude (age, labels_id), found.age, written.age as label,
            found.width as label_width, coalesce(found.role, 'group') as role
        from {rows} as written
        left join {workspace.load(GROUP_COLUMNS, found)} as found
            on written.labels_id = found.labels_id and written.age = found.label
    """)


def _spans(workspace: Workspace, groups: dict[str, AgeGroup]) -> str:
    spans = [
        (label, group.age, group.age + (group.width or (999 if parse_age(label).end else 1)))
        for label, group in groups.items()
        if group.age is not None
    ]
    return workspace.load({"label": "string", "low": "integer", "high": "integer"}, spans)


def _with_rest_placed(
    workspace: Workspace, rows: str, groups: dict[str, AgeGroup], rest: list[str], is_empty: str
) -> str:
    """A group of `the rest` starts where the last group with a figure ends."""
    ends = workspace.table(f"""
        select population_id, max(high) filter (high < 999) as rest_age
        from {rows} join {_spans(workspace, groups)} on age = label where not ({is_empty}) group by all
    """)
    label = f"if(age in ({', '.join(map(literal, rest))}), coalesce(rest_age, 0) || '+', age)"
    return workspace.table(
        f"select given.* replace ({label} as age) from {rows} as given left join {ends} using (population_id)"
    )


def _without_covered_blanks(
    workspace: Workspace, rows: str, groups: dict[str, AgeGroup], is_empty: str
) -> str:
    """Where a file has rows for several groupings, an empty row gives way to any that overlaps it."""
    spanned = workspace.view(f"from {rows} join {_spans(workspace, groups)} on age = label")
    covered = workspace.table(f"""
        select distinct blank.population_id, blank.age
        from (from {spanned} where {is_empty}) as blank
        join (from {spanned} where not ({is_empty})) as filled
            on blank.population_id = filled.population_id and blank.age <> filled.age
            and blank.low < filled.high and filled.low < blank.high
    """)
    return workspace.view(f"from {rows} anti join {covered} using (population_id, age)")


def only_groups(workspace: Workspace, sheet: Sheet, rows: str, figures: list[str]) -> str:
    """The rows without totals and overlapping groups, having reported on those and checked the sums."""
    counts = [figure for figure in figures if figure in ADDITIVE]
    has_blank, has_total, has_overlap, most_ages = workspace.rows(f"""
        select bool_or(has_blank), bool_or(has_total), bool_or(has_overlap), max(ages) from (
            select bool_or({IS_BLANK}) as has_blank, bool_or(role = 'total') as has_total,
                bool_or(role = 'overlap') as has_overlap, count(*) as ages
            from {rows} group by population_id
        )
    """)[0]
    if (most_ages or 0) > limits.AGES_PER_POPULATION:
        rows = _without_oversized(workspace, sheet, rows)
    if has_blank and counts:
        rows = _find_unlabelled_totals(workspace, sheet, rows, counts[0])
    if has_overlap:
        workspace.report_rows(
            sheet.file,
            f"""
            select {ANY_KEYS}, min(row_number) as row_number, 'warning' as severity,
                'overlapping_rows' as code,
                'Not read as age groups, because narrower rows lie within them: '
                    || string_agg(label, ', ' order by row_number) || '.' as message
            from {rows} where role = 'overlap' group by population_id
            """,
        )
    if has_total:
        for figure in counts:
            _check_totals(workspace, sheet, rows, figure)
        workspace.report_rows(
            sheet.file,
            f"""
            select {ANY_KEYS}, 'error' as severity, 'no_age_groups' as code, min(row_number) as row_number,
                'There is only a total for all ages. Give the figures by age.' as message
            from {rows} group by population_id having bool_and(role = 'total')
            """,
        )
    return workspace.view(f"from {rows} where role = 'group'")


def _without_oversized(workspace: Workspace, sheet: Sheet, rows: str) -> str:
    oversized = workspace.table(f"""
        select population_id, {ANY_KEYS}, min(row_number) as row_number,
            'error' as severity, 'too_large' as code,
            count(*) || ' rows are one population, over the limit of {limits.AGES_PER_POPULATION} ages. '
                || 'Is a column such as area, period or sex missing or misnamed?' as message
        from {rows} group by population_id having count(*) > {limits.AGES_PER_POPULATION}
    """)
    workspace.report_rows(sheet.file, f"from {oversized}")
    return workspace.view(f"from {rows} anti join {oversized} using (population_id)")


def _find_unlabelled_totals(workspace: Workspace, sheet: Sheet, rows: str, figure: str) -> str:
    """An empty age means not stated, but a sum typed under the column would double every count."""
    totals = workspace.table(f"""
        select population_id, {ANY_KEYS}, arg_max(row_number, {figure}) filter ({IS_BLANK}) as row_number,
            'warning' as severity, 'total_assumed' as code,
            'A row with no age equals the sum of the others, so it was taken as their total. '
                || 'If it is age not stated, write that in the cell.' as message
        from {rows} where role = 'group' group by population_id
        having count(age) > 1 and sum({figure}) > 0
            and abs(2 * max({figure}) filter ({IS_BLANK}) / sum({figure}) - 1) < 1e-3
    """)
    workspace.report_rows(sheet.file, f"from {totals}")
    return workspace.view(f"""
        select given.* replace (if(totals.row_number is null, given.role, 'total') as role)
        from {rows} as given left join {totals} as totals using (population_id, row_number)
    """)


def _check_totals(workspace: Workspace, sheet: Sheet, rows: str, figure: str) -> None:
    factor = max(block.figures.get(figure, (0, 1.0))[1] for block in sheet.layout.blocks)
    # Whole counts add up exactly. Percentages, thousands and estimates were rounded one by one.
    rounding = "1" if figure == "population_percent" else f"if(is_whole and {factor} = 1, 0, size / 1000)"
    workspace.report_rows(
        sheet.file,
        f"""
        select *, 'total_mismatch' as code,
            if(abs(parts - total) > {TOTAL_MISMATCH_TO_REJECT} * size and (from_birth or parts > total),
                'error', 'warning') as severity,
            printf('The ages add up to %.12g under {figure}, but the total row says %.12g. '
                || 'Look for a missing row or a mistyped figure.', parts, total) as message
        from (
            select {ANY_KEYS}, max(row_number) filter (role = 'total') as row_number,
                arg_max({figure}, row_number) filter (role = 'total') as total,
                sum({figure}) filter (role = 'group') as parts,
                sum(abs({figure})) filter (role = 'group') as size,
                bool_and({figure} = round({figure})) as is_whole, min(age) = 0 as from_birth
            from {rows} group by population_id
        )
        where abs(parts - total) > {rounding}
        """,
    )
