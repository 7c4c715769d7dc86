"""The figure that stands for each area, and what the limits allow to be said of one area against others."""

from dataclasses import dataclass
from functools import cached_property
from statistics import median

from lifetab.report.selection import BY_SEX, LEADING, grouped
from lifetab.results.database import PLACE_ORDER, Results, Row

# With fewer, the middle one is no yardstick.
FEWEST_COMPARED = 5
OCCASION = "dataset, level, residence, period, period_start, period_end, scenario, sex"
# For each dataset and level of area, the latest period that has most of the areas, or most of those with a
# quotable figure of their own. Never a projection.
SECTIONS = f"""
    with full_enough as (
        select {OCCASION}, count(*) as areas, count(*) filter (not do_not_quote) as quotable,
            count(*) filter (not do_not_quote and not is_borrowed) as own
        from figures where evidence != 'projected' and first_age = 0 group by {OCCASION}
        qualify areas >= 0.75 * max(areas) over (partition by dataset, level)
            or own > 0.75 * max(own) over (partition by dataset, level)
    ),
    chosen as (
        from full_enough
        qualify row_number() over (partition by dataset, level order by {LEADING}, {BY_SEX}) = 1
    )
    select {OCCASION}, row_number() over (order by quotable desc, areas desc, {LEADING}, level) as section
    from chosen
"""
OWN_FIGURES = f"""
    select figures.*, section from figures left join sections using ({OCCASION})
    where evidence != 'projected'
    qualify row_number() over (
        partition by place
        order by dataset is distinct from (select dataset from sections where section = 1),
            section nulls last, first_age, {LEADING}, {BY_SEX}
    ) = 1
"""


def _has_full_limits(figure: Row) -> bool:
    """Rates without counts have limits only for a doubt about them, which say nothing of their chance."""
    is_from_deaths = figure["evidence"] in ("measured", "corrected") and figure["method"] == "death_rates"
    return figure["e0_lower"] is not None and (not is_from_deaths or "chance" in figure["limits_cover"])


@dataclass(frozen=True)
class Comparison:
    """Areas of one level, with figures for the same people, period and dataset."""

    figures: list[Row]

    @property
    def level(self) -> str:
        return self.figures[0]["level"]

    @property
    def keys(self) -> Row:
        """What its figures share, with the time that they typically describe."""
        dates = [row["reference_year"] for row in self.quotable if row["reference_year"]]
        return {**self.figures[0], "reference_year": median(dates) if dates else None}

    @cached_property
    def quotable(self) -> list[Row]:
        return [figure for figure in self.figures if not figure["do_not_quote"]]

    @cached_property
    def values(self) -> list[float]:
        return sorted(figure["e0"] for figure in self.quotable)

    @cached_property
    def middle(self) -> float:
        return median(self.values)

    @cached_property
    def judged(self) -> list[Row]:
        """Those that have limits, and a figure of their own."""
        return [row for row in self.quotable if _has_full_limits(row) and not row["is_borrowed"]]

    @cached_property
    def standings(self) -> dict[str, str]:
        """high or low for an area whose limits are wholly on that side of the middle, else unclear.

        One whose figure is mostly a wider area's is borrowed, and one without limits has no standing.
        """
        if len(self.quotable) < FEWEST_COMPARED:
            return {}
        borrowed = {row["place"]: "borrowed" for row in self.quotable if row["is_borrowed"]}
        return borrowed | {row["place"]: self._standing(row) for row in self.judged}

    def standing(self, kind: str) -> list[Row]:
        return [figure for figure in self.quotable if self.standings.get(figure["place"]) == kind]

    @property
    def is_fully_ordered(self) -> bool:
        """Whether the limits tell every area from every other, as a ranking would claim."""
        rows = sorted(self.judged, key=lambda row: row["e0"])
        return len(rows) == len(self.quotable) and all(
            lower["e0_upper"] < higher["e0_lower"] for lower, higher in zip(rows, rows[1:], strict=False)
        )

    def _standing(self, figure: Row) -> str:
        if figure["e0_lower"] > self.middle:
            return "high"
        return "low" if figure["e0_upper"] < self.middle else "unclear"


@dataclass(frozen=True)
class Area:
    place: str
    name: str
    parent: str | None
    level: str
    code: str | None
    figure: Row | None
    standing: str | None

    @property
    def is_quotable(self) -> bool:
        return self.figure is not None and self.figure["e0"] is not None and not self.figure["do_not_quote"]


@dataclass(frozen=True)
class Overview:
    areas: list[Area]
    comparisons: list[Comparison]  # the one with most quotable figures first

    @property
    def main(self) -> Comparison | None:
        return self.comparisons[0] if self.comparisons and len(self.comparisons[0].quotable) > 1 else None

    @property
    def figures(self) -> list[Row]:
        return [area.figure for area in self.areas if area.figure]

    @cached_property
    def whole(self) -> Area | None:
        """The only area, or the one that all the others lie in."""
        if len(self.areas) == 1:
            return self.areas[0]
        top = [area for area in self.areas if area.level == "country"] or [
            area for area in self.areas if area.parent is None
        ]
        if len(top) != 1:
            return None
        parents = {area.parent for area in self.areas if area is not top[0]}
        is_above = top[0].level == "country" and any(area.level == "state" for area in self.areas)
        return top[0] if is_above or parents == {top[0].name} else None


def reach(figures: list[Row]) -> float | None:
    """How far the limits typically lie from a figure."""
    halves = [(row["e0_upper"] - row["e0_lower"]) / 2 for row in figures if row["e0_lower"] is not None]
    return median(halves) if halves else None


def reach_in_words(figures: list[Row]) -> str:
    limited = [row for row in figures if row["e0_lower"] is not None]
    below, above = (
        median(abs(row[side] - row["e0"]) for row in limited) for side in ("e0_lower", "e0_upper")
    )
    if abs(below - above) > 0.25 * (below + above):
        return f"{below:.1f} years down and {above:.1f} up"
    return f"{reach(figures):.1f} years either way"


def overview(results: Results) -> Overview:
    results.connection.execute(f"create table sections as {SECTIONS}")
    members = results.rows(f"""
        select figures.*, section from figures inner join sections using ({OCCASION})
        where evidence != 'projected' and first_age = 0 order by section, {PLACE_ORDER}
    """)
    comparisons = {section: Comparison(rows) for section, rows in grouped(members, "section").items()}
    figures = {row["place"]: row for row in results.rows(OWN_FIGURES)}
    areas = []
    for row in results.rows(f"from places order by {PLACE_ORDER}"):
        place, figure = row["place"], figures.get(row["place"])
        standing = (
            comparisons[figure["section"]].standings.get(place) if figure and figure["section"] else None
        )
        areas.append(
            Area(place, row["area"], row["parent_area"], row["level"], row["area_code"], figure, standing)
        )
    return Overview(areas, list(comparisons.values()))
