"""Which of a database's populations the findings and the charts speak of."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from lifetab.results.database import PLACE, PLACE_ORDER, Results, Row
from lifetab.results.printed_tables import SEX_NAMES, population_label

OCCASION = "dataset, residence, period, period_start, period_end, scenario"
# The whole population before its parts, then the latest period, then the longest.
LEADING = "residence != 'total', period_end desc, period_start, scenario != 'base', residence, scenario, dataset"
BROADEST = f"area != 'India', nullif(parent_area, 'India') is not null, {PLACE_ORDER}"
RECOMMENDED_E0 = "(from life_expectancy where recommended and e0 is not null)"
# Censuses as counted are in no mart.
COUNTED = """(
    from stored.inputs.populations inner join stored.inputs.input_population using (population_id)
    where age_width is not null
)"""


@dataclass(frozen=True)
class Subject:
    """One area in one dataset."""

    results: Results
    place: str
    dataset: str

    def rows(self, relation: str) -> list[Row]:
        return self.results.rows(f"from {relation} where {PLACE} = ? and dataset = ?", [self.place, self.dataset])

    def leading_rows(self, relation: str) -> list[Row]:
        """The rows of all sexes for one residence, period and scenario."""
        return self.results.rows(
            f"from {relation} where {PLACE} = ? and dataset = ? qualify rank() over (order by {LEADING}) = 1",
            [self.place, self.dataset],
        )


def subjects(results: Results, relation: str, limit: int) -> list[Subject]:
    """Those that a relation holds: the areas asked for, India, the states and then the districts."""
    found = results.rows(
        f"""
        select {PLACE} as place, dataset from {relation} group by area, parent_area, dataset
        order by not (list_contains($1::varchar[], area) or list_contains($1::varchar[], place)), {BROADEST},
            max(period_end) desc, dataset
        limit $2
        """,
        [results.areas, limit],
    )
    return [Subject(results, row["place"], row["dataset"]) for row in found]


def cross_section(results: Results) -> str | None:
    """A relation of the areas to compare: those of one level, in the latest period that has most of them."""
    results.connection.execute(f"""
        create or replace temp table cross_section as
        with levelled as (
            select *, {PLACE} as place, nullif(parent_area, 'India') is not null as is_district
            from {RECOMMENDED_E0} where area != 'India'
        )
        from levelled semi join (
            select {OCCASION}, is_district from levelled group by {OCCASION}, is_district
            having count(distinct place) > 1
            qualify count(distinct place) >= 0.75 * max(count(distinct place)) over ()
            order by {LEADING}, is_district limit 1
        ) as chosen using ({OCCASION}, is_district)
    """)
    return "cross_section" if results.count("cross_section") else None


def grouped(rows: Iterable[Row], key: str) -> dict[Any, list[Row]]:
    groups = defaultdict(list)
    for row in rows:
        groups[row[key]].append(row)
    return dict(groups)


def by_sex(rows: Iterable[Row]) -> dict[str, list[Row]]:
    groups = grouped(rows, "sex")
    return {sex: groups[sex] for sex in SEX_NAMES if sex in groups}


def described(row: Row) -> str:
    """A row's area and period, and whichever other keys are not their defaults."""
    return ", ".join(filter(None, (row["area"], row["parent_area"], population_label(row))))
