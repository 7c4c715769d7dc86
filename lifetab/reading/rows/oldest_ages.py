"""Empty cells at the oldest ages, in the layouts of publishers who print every age for every population."""

from lifetab.reading.rows.age_groups import ANY_KEYS
from lifetab.reading.sheets.grids import Sheet
from lifetab.reading.workspace import Workspace

# Lower down, a missing figure is a gap.
YOUNGEST_WITH_NOBODY = 85


def up_to_first_gap(workspace: Workspace, sheet: Sheet, rows: str, is_empty: str) -> str:
    """The rows below the first empty one, if that is at an age where nobody need have been alive."""
    gaps = workspace.table(f"""
        select population_id, {ANY_KEYS}, min(age) as gap_age, arg_min(row_number, age) as row_number,
            'warning' as severity, 'oldest_ages_missing' as code,
            'There is no figure at age ' || arg_min(label, age) || ', so the group before it is the open one.'
                as message
        from {rows} where {is_empty} group by population_id having min(age) >= {YOUNGEST_WITH_NOBODY}
    """)
    workspace.report_rows(sheet.file, f"from {gaps}")
    return workspace.view(f"""
        select given.* replace (if(age + label_width = gap_age, null, label_width) as label_width)
        from {rows} as given left join {gaps} as gaps using (population_id)
        where (age >= gap_age) is not true
    """)
