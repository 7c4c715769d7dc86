"""The chart of all areas. They are grouped, then in order of name, so that it shows no ranking."""

from dataclasses import dataclass

from lifetab.report.comparisons import Comparison
from lifetab.report.drawing import Scale, linear_scale
from lifetab.report.selection import grouped
from lifetab.results.database import Row

MOST_LINES = 40
GROUP_ORDER = ("high", "unclear", "low", "borrowed", None)


@dataclass(frozen=True)
class Spread:
    comparison: Comparison
    scale: Scale
    lines: dict[str, list[Row]]
    has_line_each: bool


def spread(comparison: Comparison) -> Spread:
    figures = comparison.quotable
    if len(figures) <= MOST_LINES:
        name = "place" if len(grouped(figures, "parent_area")) > 1 else "area"
        figures = sorted(figures, key=lambda row: GROUP_ORDER.index(comparison.standings.get(row["place"])))
        ends = [row[end] for row in figures for end in ("e0", "e0_lower", "e0_upper") if row[end] is not None]
        return Spread(comparison, linear_scale(ends, least_step=1), grouped(figures, name), True)
    lines = grouped(figures, "parent_area")
    if len(lines) > MOST_LINES or None in lines:
        lines = {"All": figures}
    return Spread(comparison, linear_scale(comparison.values, least_step=1), lines, False)
