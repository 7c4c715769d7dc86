"""The part of the report that each area has to itself."""

from dataclasses import dataclass, field

from lifetab.report import mortality_charts, quality_charts
from lifetab.report.drawing import Chart
from lifetab.report.overview_charts import trend_chart
from lifetab.report.selection import BROADEST, ESTIMATED, LEADING, grouped, subjects
from lifetab.results.database import PLACE, PLACE_ORDER, Results, Row
from lifetab.results.printed_tables import PrintedTable, printed_tables

# Limits that keep the page quick to open. It says so wherever one leaves something out.
MOST_PLACES = 2000
ROWS_ON_THE_PAGE = 12_000
TABLES_ON_THE_PAGE = 1500

AREA_MARTS = (
    "life_expectancy", "age_heaping", "age_sex_accuracy", "smoothed_population", "survival_ratios",
    "death_completeness", "child_mortality",
)  # fmt: skip
CHARTS = (
    trend_chart,
    mortality_charts.mortality_chart,
    mortality_charts.survival_chart,
    mortality_charts.gap_chart,
    mortality_charts.child_mortality_chart,
    quality_charts.pyramid_chart,
    quality_charts.digit_chart,
    quality_charts.survival_ratio_chart,
    quality_charts.completeness_chart,
    quality_charts.growth_balance_chart,
)
LISTS = {
    "expectancies": "(from life_expectancy where recommended)",
    "completeness": "(from death_completeness where chosen)",
    "heaping": "age_heaping",
    "accuracy": "(from age_sex_accuracy where age_grouping = '0-4')",
    "problems": "problems",
}


@dataclass
class Profile:
    place: str
    lists: dict[str, list[Row]] = field(default_factory=dict)
    charts: list[Chart] = field(default_factory=list)
    tables: list[PrintedTable] = field(default_factory=list)
    tables_left_out: int = 0

    @property
    def headline(self) -> list[Row]:
        """The leading population's tables, one for each sex."""
        return [row for row in self.lists.get("expectancies", []) if row["occasion"] == 1 and row["e0"]]


def profiles(results: Results, most_charted: int) -> tuple[list[Profile], int]:
    """The profiles, and the number of areas in all."""
    marts = [mart for mart in AREA_MARTS if mart in results.marts]
    results_of = " union all ".join(
        f"select area, parent_area, dataset, period_end from {mart}" for mart in marts
    )
    places = f"""(
        select area, parent_area from ({results_of})
        union select area, parent_area from problems where area is not null
    )"""
    results.connection.execute(f"""
        create or replace table listed as
        select *, {PLACE} as place from {places} order by {BROADEST} limit {MOST_PLACES}
    """)
    found = {
        row["place"]: Profile(row["place"]) for row in results.rows(f"from listed order by {PLACE_ORDER}")
    }
    is_listed = f"{PLACE} in (select place from listed)"
    for name, relation in LISTS.items():
        order = {"problems": "severity, ", "expectancies": f"not {ESTIMATED}, "}.get(name, "") + LEADING
        rows = results.rows(f"""
            select *, {PLACE} as place, count(*) over (partition by place) as rows_in_all,
                rank() over (partition by place order by {order}) as occasion
            from {relation} as listing where {is_listed}
            qualify row_number() over (
                partition by place order by {order}, sex = 'female', sex, listing::varchar
            ) <= {ROWS_ON_THE_PAGE // max(len(found), 1)}
            order by occasion, sex = 'female', sex, listing::varchar
        """)
        for place, of_place in grouped(rows, "place").items():
            found[place].lists[name] = of_place
    for table in printed_tables(results, is_listed):
        profile = found[table.place]
        if len(profile.tables) < max(TABLES_ON_THE_PAGE // len(found), 1):
            profile.tables.append(table)
        else:
            profile.tables_left_out += 1
    for subject in subjects(results, f"(from ({results_of}) where {is_listed})", most_charted):
        found[subject.place].charts += filter(None, (draw(subject) for draw in CHARTS))
    return list(found.values()), results.count(places)
