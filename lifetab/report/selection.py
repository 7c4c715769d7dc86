"""Which of an area's populations the report speaks of, read for all areas in one query."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from lifetab.results.database import PLACE, Results, Row
from lifetab.results.printed_tables import SEX_NAMES, population_label

# The whole population before its parts, then the latest period, then the longest.
LEADING = (
    "scenario != 'base', residence != 'total', period_end desc, period_start, residence, scenario, dataset"
)
BY_SEX = "sex != 'both', sex != 'male'"


@dataclass
class Shelf:
    """The rows of relations, by area, for the areas in the table `places`."""

    results: Results
    places: str
    fetched: dict[tuple[str, bool], dict[tuple[str, str], list[Row]]] = field(default_factory=dict)

    def rows(self, relation: str, leading: bool) -> dict[tuple[str, str], list[Row]]:
        if (relation, leading) not in self.fetched:
            first = f"qualify rank() over (partition by dataset, area, parent_area order by {LEADING}) = 1"
            groups = defaultdict(list)
            for row in self.results.rows(f"""
                select *, {PLACE} as place from {relation}
                where {PLACE} in (select place from {self.places}) {first * leading} order by all
            """):
                groups[row["place"], row["dataset"]].append(row)
            self.fetched[relation, leading] = groups
        return self.fetched[relation, leading]


@dataclass(frozen=True)
class Subject:
    """One area in one dataset."""

    shelf: Shelf
    place: str
    dataset: str

    def has(self, mart: str) -> bool:
        return mart in self.shelf.results.marts

    def rows(self, relation: str) -> list[Row]:
        return self.shelf.rows(relation, False).get((self.place, self.dataset), [])

    def leading_rows(self, relation: str) -> list[Row]:
        """The rows of all sexes for one residence, period and scenario."""
        return self.shelf.rows(relation, True).get((self.place, self.dataset), [])


def grouped(rows: Iterable[Row], key: str) -> dict[Any, list[Row]]:
    groups = defaultdict(list)
    for row in rows:
        groups[row[key]].append(row)
    return dict(groups)


def by_sex(rows: Iterable[Row]) -> dict[str, list[Row]]:
    groups = grouped(rows, "sex")
    return {sex: groups[sex] for sex in SEX_NAMES if sex in groups}


def alike(rows: Iterable[Row], model: Row, *keys: str) -> list[Row]:
    return [row for row in rows if all(row[key] == model[key] for key in keys)]


def described(row: Row) -> str:
    """A row's area and period, and whichever other keys are not their defaults."""
    return ", ".join(filter(None, (row["area"], row["parent_area"], population_label(row))))
