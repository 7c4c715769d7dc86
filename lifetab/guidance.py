"""Which methods the tables at hand allow. Whether their figures are sound is for the build to say."""

from dataclasses import dataclass

from lifetab.catalogue import input_tables
from lifetab.reading.identity import with_identity
from lifetab.reading.staging import Reading
from lifetab.sql import literal

INDICATORS = {
    "e0": "e0",
    "infant_mortality_per_1000": "infant",
    "under_five_mortality_per_1000": "under_five",
    "completeness": "completeness",
}
# One row for each input table of each population.
HELD = """
    select
        {table} as input_table, place, first_year, last_year, series, has_state,
        count({age}) as ages, count({age}) > 30 and max({age}) - min({age}) < count({age}) as is_single_year,
        count({population}) > 0 as has_counts, count({growth_differential}) > 0 as has_differentials,
        {indicators}, min({method}) as method
    from {relation} group by all
"""
# Views of the table `held`, for the methods below.
EVIDENCE = """
    create view censuses as from held where input_table = 'population' and series = 'census';
    create view census_pairs as
        select place, first_year, lead(first_year) over by_year as last_year,
            is_single_year and lead(is_single_year) over by_year as is_single_year
        from (select distinct place, first_year, is_single_year from censuses where first_year = last_year)
        window by_year as (partition by place order by first_year)
        qualify lead(first_year) over by_year > first_year;
    create view periods_of_deaths as
        select own.place, own.first_year, own.last_year,
            bool_or(own.input_table = 'death_rates' or own.has_counts or coalesce(inside.has_counts, false)
                or pair.place is not null) as has_rates,
            bool_or(pair.place is not null) as is_between_censuses,
            count(distinct inside.first_year) > 1 or bool_or(inside.has_differentials) as has_growth
        from held as own
        left join held as inside on inside.input_table = 'population' and inside.place = own.place
            and inside.first_year >= own.first_year and inside.last_year <= own.last_year
        left join census_pairs as pair on pair.place = own.place
            and pair.first_year <= own.first_year and pair.last_year >= own.last_year
        where own.input_table in ('deaths', 'death_rates')
        group by own.place, own.first_year, own.last_year;
    create view rates as from periods_of_deaths where has_rates;
    create view child_mortality as from held where infant or under_five or input_table = 'children';
    create view levels as from child_mortality union from held where e0;
    create view tables_by_age as
        select place, first_year, last_year from rates
        union select place, first_year, last_year from held where input_table = 'life_tables';
"""
SAME_POPULATION = "using (place, first_year, last_year)"


@dataclass(frozen=True)
class Method:
    name: str
    needs: str
    populations: str  # SQL for those that it can run on


METHODS = (
    Method("death_rates", "death rates by age, or deaths with population", "rates"),
    Method(
        "death_rates, adjusted",
        "the same with completeness in indicators, or data that estimate it",
        f"""rates left join (from held where completeness) {SAME_POPULATION}
            where completeness or is_between_censuses or has_growth""",
    ),
    Method(
        "bennett_horiuchi",
        "death rates, with two censuses around them or yearly age distributions",
        "rates where is_between_censuses or has_growth",
    ),
    Method(
        "ggb, seg, ggb_seg", "two censuses and the deaths between them", "rates where is_between_censuses"
    ),
    Method(
        "census_projection", "two censuses ten years apart", "census_pairs where last_year - first_year = 10"
    ),
    Method(
        "census_survival",
        "two censuses ten years apart, and infant mortality for a table from birth",
        "census_pairs where last_year - first_year = 10",
    ),
    Method(
        "census_single_year (on request)",
        "two censuses ten years apart, by single years of age",
        "census_pairs where last_year - first_year = 10 and is_single_year",
    ),
    Method("preston_bennett", "two censuses any distance apart", "census_pairs"),
    Method(
        "coale_demeny, un_1982, log_quadratic", "e0, under-five or infant mortality, or children", "levels"
    ),
    Method(
        "state_curves, state_anchored",
        "e0 or child mortality, of an Indian state or of a district with its state",
        "levels where has_state",
    ),
    Method(
        "brass_relational",
        "life tables for three or more periods, or trend parameters",
        """(
            select place, first_year, last_year from tables_by_age
            qualify count(*) over (partition by place) > 2
            union select place, first_year, last_year from held where lower(method) = 'brass_relational'
        )""",
    ),
    Method("supplied", "a life table with qx or lx, and ex", "held where input_table = 'life_tables'"),
    Method(
        "age_heaping, digit_preference", "a census by single years of age", "censuses where is_single_year"
    ),
    Method(
        "age_ratios, smoothed_population",
        "a census by single years or five-year groups",
        "censuses where ages > 9",
    ),
    Method(
        "child_mortality",
        "children ever born and surviving, by age of mother",
        "held where input_table = 'children'",
    ),
)


def populations_by_method(reading: Reading) -> dict[Method, int]:
    workspace = reading.workspace
    selects = []
    for name, parts in reading.parts.items():
        age = input_tables()[name].age_column
        for part in parts:
            cell = {column: column if column in part.columns else "null" for column in INDICATORS}
            selects.append(
                HELD.format(
                    table=literal(name),
                    relation=with_identity(workspace, part),
                    age=age or "null::double",
                    indicators=", ".join(
                        f"count({cell[column]}) > 0 as {flag}" for column, flag in INDICATORS.items()
                    ),
                    **{
                        column: column if column in part.columns else "null::varchar"
                        for column in ("population", "growth_differential", "method")
                    },
                )
            )
    workspace.connection.execute(f"create table held as {' union all '.join(selects)}; {EVIDENCE}")
    count = "select count(distinct (place, first_year, last_year)) from {}"
    return {method: workspace.value(count.format(method.populations)) for method in METHODS}
