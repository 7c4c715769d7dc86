"""The table with a row for each area. A figure that may not be quoted is not in it."""

from dataclasses import dataclass
from typing import NamedTuple

from lifetab.report.comparisons import Area
from lifetab.report.figures import OBSERVED, is_first_release
from lifetab.report.selection import BY_SEX, LEADING
from lifetab.report.wording import STANDINGS, occasion
from lifetab.results.database import PLACE, Results, Row


class Heading(NamedTuple):
    title: str
    decimals: int | None = None  # none for text


COLUMNS = {
    "limits": Heading("95% limits"),
    "standing": Heading("Against the middle"),
    "occasion": Heading("For"),
    "evidence": Heading("Evidence"),
    "e0_male": Heading("Male", 1),
    "e0_female": Heading("Female", 1),
    "e0_rural": Heading("Rural", 1),
    "e0_urban": Heading("Urban", 1),
    "infant_mortality_per_1000": Heading("Infant deaths", 0),
    "under_five_mortality_per_1000": Heading("Under-5 deaths", 0),
    "standardised_rate": Heading("Standardised death rate", 0),
    "projected": Heading("Projected"),
    "whipple": Heading("Whipple's index", 0),
    "joint_score": Heading("UN age-sex score", 0),
}
# Said once above the table where every area has the same.
SAID_ONCE = ("occasion", "evidence")
SEXES = """
    select shown.place, max(e0) filter (other.sex = 'male') as e0_male,
        max(e0) filter (other.sex = 'female') as e0_female
    from shown inner join figures as other using (place, dataset, period, residence, scenario)
    where not do_not_quote group by all
"""
PARTS = f"""
    select place, e0_rural, e0_urban from (select *, {PLACE} as place from area_summary)
    semi join (from shown where scenario = 'base') using (place, dataset, period)
"""
RATES = f"""
    select place, standardised_rate_per_100000 as standardised_rate
    from (select *, {PLACE} as place from standardised_rates)
    semi join shown using (place, dataset, period, residence, scenario, sex)
    where cause = 'all' and evidence in {OBSERVED} and not do_not_quote
    -- Rates that stop allowing for age at different ages cannot be set side by side.
    qualify open_age = mode(open_age) over () and standard = mode(standard) over ()
"""
PROJECTIONS = """
    select place, printf('%.1f in %s', e0, period) as projected
    from figures semi join shown using (place, dataset, residence, scenario, sex)
    where evidence = 'projected' and not do_not_quote and e0 is not null
    qualify row_number() over (partition by place order by period_end desc, period_start) = 1
"""
HEAPING = f"""
    select {PLACE} as place, whipple from age_heaping
    qualify row_number() over (partition by place order by {LEADING}, {BY_SEX}) = 1
"""
ACCURACY = f"""
    select {PLACE} as place, joint_score from age_sex_accuracy where age_grouping = '0-4'
    qualify row_number() over (partition by place order by {LEADING}) = 1
"""


@dataclass(frozen=True)
class AreaTable:
    columns: dict[str, Heading]
    rows: list[tuple[Area, Row]]
    common: list[str]
    notes: dict[str, int]  # each caution's number


def area_table(results: Results, areas: list[Area]) -> AreaTable:
    cells = {area.place: _own_cells(area) for area in areas}
    figures = [area.figure for area in areas if area.figure]
    keys = ("place", "dataset", "period", "residence", "scenario", "sex")
    results.connection.execute(
        f"create table shown as select {', '.join(f'unnest(?::varchar[]) as {key}' for key in keys)}",
        [[figure[key] for figure in figures] for key in keys],
    )
    queries = [SEXES, PROJECTIONS] + [PARTS, RATES] * (not is_first_release(results))
    # With no figure to quote, the censuses' own quality is all that there is to show.
    for query in queries + [HEAPING, ACCURACY] * (not any(area.is_quotable for area in areas)):
        for row in results.rows(query):
            cells.get(row["place"], {}).update(row)
    values = {name: {row[name] for row in cells.values() if row.get(name) is not None} for name in COLUMNS}
    common = [name for name in SAID_ONCE if len(values[name]) == 1]
    cautions = dict.fromkeys(figure["caution"] for figure in figures if figure["caution"])
    return AreaTable(
        columns={name: heading for name, heading in COLUMNS.items() if values[name] and name not in common},
        rows=[(area, cells[area.place]) for area in areas],
        common=[values[name].pop() for name in common],
        notes={caution: number for number, caution in enumerate(cautions, 1)},
    )


def _own_cells(area: Area) -> Row:
    if not (figure := area.figure):
        return {}
    cells = {"occasion": occasion(figure), "evidence": figure["evidence"]}
    if not figure["do_not_quote"]:
        cells |= {name: figure[name] for name in COLUMNS if name.endswith("_per_1000")}
        if figure["e0_lower"] is not None:
            cells["limits"] = f"{figure['e0_lower']:.1f}–{figure['e0_upper']:.1f}"
        if area.standing:
            cells["standing"] = STANDINGS[area.standing]
    return cells
