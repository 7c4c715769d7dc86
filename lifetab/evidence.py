"""What the input tables hold for each population, as views in the reading workspace."""

from lifetab.catalogue import input_tables, years_with_anchors
from lifetab.reading.merging.identity import with_identity
from lifetab.reading.staging import Reading
from lifetab.sql import literal

FLAGS = {
    "has_e0": "e0",
    "has_infant": "infant_mortality_per_1000",
    "has_under_five": "under_five_mortality_per_1000",
    "has_completeness": "completeness",
    "has_counts": "population",
    "has_differentials": "growth_differential",
}
# One row for each input table of each population. Bit n of `fives` says that a group starts at age 5n.
HELD = """
    select
        {table} as input_table, place, first_year, last_year, series, area_name, parent_name, has_state,
        {flags}, coalesce(sum({population}), 1) > 0 as has_people,
        coalesce(bit_or(1 << floor({age} / 5)::integer) filter ({age} % 5 = 0 and {age} between 0 and 130), 0)
            as fives,
        count({age}) > 30 and max({age}) - min({age}) < count({age}) as is_single_year,
        max(coalesce(
            try_cast({census_date} as double), 1970 + epoch(try_cast({census_date} as date)) / 86400 / 365.25
        )) as census_date,
        count(distinct lower({parameter})) filter (
            lower({method}) = 'brass_relational' and lower({parameter}) in ('a', 'b')
        ) as brass_parameters,
        count(*) filter (lower({method}) = 'state_curves' and {parameter} like 'qx_b_') > 0 as has_curves
    from {relation} group by all
"""
TEXT_COLUMNS = ("census_date", "method", "parameter")
VIEWS = """
    create macro in_fives(fives, youngest, oldest) as
        fives & ((2 << oldest // 5) - (1 << youngest // 5)) = (2 << oldest // 5) - (1 << youngest // 5);
    -- Whether people are counted as far up as the death rates go, or to 80.
    create macro reaches(fives, rate_fives) as
        floor(log2(fives | 1)) >= floor(log2(rate_fives | 1)) or fives >= 1 << 80 // 5;
    create view distributions as from held where input_table = 'population' and has_people;
    create view census_pairs as
        select place, first_year, lead(first_year) over by_year as last_year,
            fives as first_fives, lead(fives) over by_year as second_fives,
            coalesce(lead(census_date) over by_year - census_date, lead(first_year) over by_year - first_year)
                as years_apart
        from (
            select place, first_year, bit_or(fives) as fives, max(census_date) as census_date,
                bool_and(has_people and has_counts) as is_counted
            from held where input_table = 'population' and series = 'census' and first_year = last_year
            group by all
        )
        window by_year as (partition by place order by first_year)
        qualify is_counted and lead(is_counted) over by_year;
    create view decades as from census_pairs where abs(years_apart - 10) <= 0.25;
    create view rates as
        select own.place, own.first_year, own.last_year, bit_or(own.fives) as fives,
            bit_or(pair.first_fives & pair.second_fives) as census_fives,
            bool_or(own.input_table = 'deaths') as has_deaths,
            count(distinct inside.first_year) filter (
                in_fives(inside.fives, 0, 70) and reaches(inside.fives, own.fives)
                and (inside.first_year > own.first_year or inside.last_year < own.last_year)
            ) > 1 or coalesce(bool_or(inside.has_differentials), false) as has_growth
        from held as own
        left join distributions as inside on inside.place = own.place
            and inside.first_year >= own.first_year and inside.last_year <= own.last_year
        left join census_pairs as pair on pair.place = own.place
            and pair.first_year <= own.first_year and pair.last_year >= own.last_year
        where own.input_table in ('deaths', 'death_rates') and own.has_people
        group by own.place, own.first_year, own.last_year
        having bool_or(
            own.input_table = 'death_rates' or own.has_counts or inside.has_counts or pair.place is not null
        );
    create view levels as from held where has_e0 or has_infant or has_under_five or input_table = 'children';
    create view anchored as
        from levels where has_state and (first_year + last_year) / 2 between {first_anchor} and {last_anchor};
    create view supplied as from held where input_table = 'life_tables';
    create view observed as
        from supplied union all from held semi join rates using (place, first_year, last_year);
    create view series as
        from held where input_table = 'life_tables' or brass_parameters = 2
        qualify count(distinct (first_year, last_year)) over (partition by place) > 2;
"""


def gather_evidence(reading: Reading) -> None:
    selects = []
    for name, parts in reading.parts.items():
        for part in parts:
            cell = {column: "null::varchar" for column in TEXT_COLUMNS} | {"population": "null::double"}
            cell |= {column: column for column in cell if column in part.columns}
            flags = ", ".join(
                f"{f'count({column}) > 0' if column in part.columns else 'false'} as {flag}"
                for flag, column in FLAGS.items()
            )
            relation = with_identity(reading.workspace, part)
            age = input_tables()[name].age_column or "null::double"
            selects.append(HELD.format(table=literal(name), relation=relation, age=age, flags=flags, **cell))
    first_anchor, last_anchor = years_with_anchors()
    views = VIEWS.format(first_anchor=first_anchor, last_anchor=last_anchor)
    reading.workspace.connection.execute(f"create table held as {' union all '.join(selects)}; {views}")
