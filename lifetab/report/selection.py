"""Which of a database's populations the findings and the charts speak of."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from lifetab.results.database import PLACE, PLACE_ORDER, Results, Row
from lifetab.results.printed_tables import PROJECTED, SEX_NAMES, population_label

OCCASION = "dataset, residence, period, period_start, period_end, scenario"
# The whole population before its parts, then the latest period, then the longest.
LEADING = (
    "residence != 'total', period_end desc, period_start, scenario != 'base', residence, scenario, dataset"
)
BROADEST = f"area != 'India', nullif(parent_area, 'India') is not null, {PLACE_ORDER}"
# A projection is listed and drawn with its series, but is never taken for the latest figure.
ESTIMATED = f"(not {PROJECTED})"
RECOMMENDED_E0 = f"(from life_expectancy where recommended and e0 is not null and {ESTIMATED})"
POPULATION = "dataset, parent_area, area, residence, period, sex, scenario"
GAPS = f"""(
    select gaps.*, earlier.period as from_period from life_expectancy_gaps as gaps
    left join stored.main.life_expectancy as earlier on gaps.from_life_table_id = earlier.life_table_id
    where to_life_table_id in (select life_table_id from life_expectancy where {ESTIMATED})
)"""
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
        return self.results.rows(
            f"from {relation} where {PLACE} = ? and dataset = ?", [self.place, self.dataset]
        )

    def leading_rows(self, relation: str) -> list[Row]:
        """The rows of all sexes for one residence, period and scenario."""
        return self.results.rows(
            f"from {relation} where {PLACE} = ? and dataset = ? qualify rank() over (order by {LEADING}) = 1",
            [self.place, self.dataset],
        )


def subjects(results: Results, relation: str, limit: int) -> list[Subject]:
    """Those of the first `limit` areas in a relation: any asked for, India, the states, the districts."""
    found = results.rows(
        f"""
        select place, dataset, dense_rank() over (
            order by not list_has_any($1::varchar[], [area, place]), {BROADEST}
        ) as position
        from (
            select area, parent_area, {PLACE} as place, dataset, count(*) as size
            from {relation} group by all
        )
        qualify position <= $2
        order by position, size desc, dataset
        """,
        [results.areas, limit],
    )
    return [Subject(results, row["place"], row["dataset"]) for row in found]


def same_population(first: str, second: str) -> str:
    return " and ".join(
        f"{first}.{key} is not distinct from {second}.{key}" for key in POPULATION.split(", ")
    )


def cross_section(results: Results) -> str | None:
    """A relation of the sound tables of one level of area, in the latest period that has most of them."""
    results.connection.execute(f"""
        create or replace temp table cross_section as
        with levelled as (
            select *, {PLACE} as place, nullif(parent_area, 'India') is not null as is_district,
                count(*) filter (do_not_quote) over (partition by {OCCASION}, is_district) as unsound_tables
            from {RECOMMENDED_E0} where area != 'India' qualify not do_not_quote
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
