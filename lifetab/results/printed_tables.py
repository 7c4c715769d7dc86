"""Recommended life tables as the SRS prints them: a block for an area and period, the sexes side by side."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from lifetab.results.database import PLACE, PLACE_ORDER, Results

SEX_NAMES = {"both": "Both sexes", "male": "Male", "female": "Female"}
DO_NOT_QUOTE = " (do not quote: see problems)"
# The SRS's headings, with the decimals that each is shown to.
MEASURES = {"nqx": 5, "lx": 0, "nLx": 0, "ex": 1}
LEGEND = (
    "nqx: the chance of dying in the age interval. lx: survivors at its start, of 100,000. "
    "nLx: years that they live in it. ex: years of life still expected at its start."
)
# By method and variant, because files of the first release have no column `evidence`.
PROJECTED = "(method = 'forecast' or variant = 'projected')"
# Sexes whose age groups differ get a block each.
BLOCKS = f"""
    select {PLACE} as place, residence, period, scenario, dataset, ages,
        list((sex, method, variant, do_not_quote, figures) order by sex = 'female', sex) as sexes
    from (
        select dataset, parent_area, area, residence, period, period_start, period_end, scenario, sex,
            method, variant, do_not_quote,
            list(age order by age) as ages, list([qx, lx, person_years, ex] order by age) as figures
        from life_tables
        inner join (select life_table_id, do_not_quote from life_expectancy) using (life_table_id)
        where recommended and {{condition}} group by all
    )
    group by dataset, parent_area, area, residence, period, period_start, period_end, scenario, ages
    order by {PLACE_ORDER}, bool_and({PROJECTED}), period_end desc, period_start, residence != 'total',
        residence, scenario, dataset, ages
"""


@dataclass(frozen=True)
class PrintedSex:
    heading: str
    method: str
    figures: list[list[float]]  # by age, then in the order of MEASURES


@dataclass(frozen=True)
class PrintedTable:
    place: str
    title: str
    intervals: list[str]
    sexes: list[PrintedSex]

    def lines(self) -> Iterator[list[str]]:
        """Each age interval with its figures, rounded as they are shown."""
        for index, interval in enumerate(self.intervals):
            pairs = (
                pair for sex in self.sexes for pair in zip(sex.figures[index], MEASURES.values(), strict=True)
            )
            yield [interval, *(f"{figure:,.{decimals}f}" for figure, decimals in pairs)]


def printed_tables(results: Results, condition: str = "true") -> Iterator[PrintedTable]:
    cursor = results.connection.cursor().execute(BLOCKS.format(condition=condition))
    while rows := cursor.fetchmany(1000):
        for place, residence, period, scenario, dataset, ages, sexes in rows:
            keys = {"residence": residence, "period": period, "scenario": scenario, "dataset": dataset}
            yield PrintedTable(
                place=place,
                title=f"{place}, {population_label(keys)}",
                intervals=[f"{age}-{end}" for age, end in zip(ages, ages[1:], strict=False)]
                + [f"{ages[-1]}+"],
                sexes=[
                    PrintedSex(
                        SEX_NAMES[sex] + DO_NOT_QUOTE * doubted, method_label(method, variant), figures
                    )
                    for sex, method, variant, doubted, figures in sexes
                ],
            )


def population_label(keys: dict[str, Any]) -> str:
    """The period, and whichever other keys are not their defaults."""
    defaults = {"period": None, "residence": "total", "scenario": "base", "dataset": "user"}
    return ", ".join(keys[key] for key, default in defaults.items() if keys.get(key, default) != default)


def method_label(method: str, variant: str | None) -> str:
    label = method if variant in (None, method, "default") else f"{method} ({variant})"
    return label.replace("_", " ")
