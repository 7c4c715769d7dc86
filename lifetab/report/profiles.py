"""The details that each area has to itself."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from lifetab.report import mortality_charts, quality_charts
from lifetab.report.area_findings import GAPS, area_findings
from lifetab.report.comparisons import Area
from lifetab.report.drawing import Chart
from lifetab.report.figures import AREA_MARTS
from lifetab.report.selection import BY_SEX, LEADING, Shelf, Subject, grouped
from lifetab.results.database import PLACE, Results, Row
from lifetab.results.printed_tables import PrintedTable, printed_tables

# Shared among the areas, to keep the page quick to open. It says so wherever that leaves something out.
ROWS_OF_A_LIST, FEWEST_ROWS = 20_000, 9
TABLES_ON_THE_PAGE = 1500

CHARTS = (
    mortality_charts.trend_chart,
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


def _latest(mart: str, condition: str = "true") -> str:
    return f"""
        from {mart} where evidence != 'projected' and {condition}
        qualify rank() over (partition by dataset, parent_area, area order by {LEADING}) = 1
    """


# For each list: the mart that it needs, its rows, and what orders them before and after the population.
LISTS = {
    "estimates": (
        "life_expectancy",
        "select * exclude (place) from figures where evidence != 'projected'",
        "",
        "",
    ),
    "projections": (
        "life_expectancy",
        "select * exclude (place) from figures where evidence = 'projected'",
        "",
        "",
    ),
    "lifespan": ("lifespan", _latest("lifespan"), "", ""),
    "rates": (
        "standardised_rates",
        _latest("standardised_rates", "coalesce(standardised_rate_per_100000, smr) is not null"),
        "cause != 'all',",
        "standardised_rate_per_100000 desc,",
    ),
    "healthy": ("healthy_life_expectancy", _latest("healthy_life_expectancy", "age in (0, 60)"), "", "age,"),
    "causes": (
        "causes_of_death",
        f"""
        select *, rank() over (partition by life_table_id order by probability_of_dying desc) > 4 as is_minor
        from ({_latest("causes_of_death")})
        """,
        "is_minor,",
        "probability_of_dying desc,",
    ),
    "cause_gaps": (
        "cause_gaps",
        f"""
        select dataset, parent_area, area, residence, period, period_start, period_end, scenario, sex,
            comparison, cause, sum(contribution_years) as years, gap_years
        from cause_gaps semi join {GAPS} using (to_life_table_id, comparison) group by all
        """,
        "",
        "comparison, abs(years) desc,",
    ),
    "completeness": ("death_completeness", "from death_completeness where chosen", "", ""),
    "heaping": ("age_heaping", "from age_heaping", "", ""),
    "accuracy": ("age_sex_accuracy", "from age_sex_accuracy where age_grouping = '0-4'", "", ""),
    "problems": ("problems", "from findings", "severity, not affects_recommended,", ""),
}


@dataclass
class Profile:
    area: Area
    sentences: list[str] = field(default_factory=list)
    lists: dict[str, list[Row]] = field(default_factory=dict)
    charts: list[Chart] = field(default_factory=list)
    is_charted: bool = False
    tables: list[PrintedTable] = field(default_factory=list)
    tables_left_out: int = 0


def profiles(results: Results, areas: list[Area], charted: list[Area]) -> list[Profile]:
    found = {area.place: Profile(area) for area in areas}
    for table, members in (("listed", areas), ("charted", charted)):
        places = [area.place for area in members]
        results.connection.execute(f"create table {table} as select unnest(?::varchar[]) as place", [places])
    for name, place, rows in _lists(results, max(ROWS_OF_A_LIST // max(len(areas), 1), FEWEST_ROWS)):
        found[place].lists[name] = rows
    for printed in printed_tables(results, f"{PLACE} in (select place from listed)"):
        profile = found[printed.place]
        if len(profile.tables) < max(TABLES_ON_THE_PAGE // len(found), 1):
            profile.tables.append(printed)
        else:
            profile.tables_left_out += 1
    all_areas, charted_areas = Shelf(results, "listed"), Shelf(results, "charted")
    for area in charted:
        found[area.place].is_charted = True
    for place, dataset in _datasets(results):
        profile = found[place]
        figure = profile.area.figure
        if figure is None or figure["dataset"] == dataset:
            profile.sentences += area_findings(Subject(all_areas, place, dataset), figure)
        if profile.is_charted:
            profile.charts += filter(None, (draw(Subject(charted_areas, place, dataset)) for draw in CHARTS))
    return list(found.values())


def _lists(results: Results, most_rows: int) -> Iterator[tuple[str, str, list[Row]]]:
    for name, (mart, query, first, last) in LISTS.items():
        if mart in results.marts:
            rows = results.rows(f"""
                select *, {PLACE} as place, count(*) over (partition by place) as rows_in_all,
                    row_number() over (
                        partition by place order by {first} {LEADING}, {BY_SEX}, {last} listing
                    ) as position
                from ({query}) as listing where place in (select place from listed)
                qualify position <= {most_rows} order by position
            """)
            yield from ((name, place, of_place) for place, of_place in grouped(rows, "place").items())


def _datasets(results: Results) -> list[tuple[str, str]]:
    marts = [mart for mart in AREA_MARTS if mart in results.marts]
    pairs = " union ".join(f"select distinct {PLACE} as place, dataset from {mart}" for mart in marts)
    return results.connection.execute(
        f"from ({pairs}) semi join listed using (place) order by all"
    ).fetchall()
