"""The tables that every part of the report starts from, alike for this release's files and the first's."""

from lifetab.catalogue import area_aliases, known_methods
from lifetab.results.database import PLACE, Results
from lifetab.results.printed_tables import PROJECTED
from lifetab.sql import literal

AREA_MARTS = (
    "life_expectancy", "age_heaping", "age_sex_accuracy", "smoothed_population", "survival_ratios",
    "death_completeness", "child_mortality",
)  # fmt: skip
# Only on these is the pattern by age an area's own, and not a model's or a larger area's.
OBSERVED = ("supplied", "measured", "corrected")
# Two censuses show nothing of deaths under 5.
BLIND_TO_CHILDREN = ("census_anchored", "census_projection", "preston_bennett")
SHARED = f"""
    dataset, parent_area, area, {PLACE} as place, period, period_start, period_end, method,
    e0, e0_lower, e0_upper, evidence, reference_year, limits_cover, caution
"""


def is_first_release(results: Results) -> bool:
    return "area_summary" not in results.marts


def gather_figures(results: Results) -> None:
    """Makes `places`, `findings` (the problems) and `figures`: a life expectancy for each population."""
    affects = ", true as affects_recommended" * is_first_release(results)
    results.connection.execute(f"""
        create table places as {_places(results)};
        create view findings as select * {affects} from problems;
        create table recommended as {_recommended(results)};
        create table figures as
        select figures.*, places.level, coalesce(is_borrowed, false) as is_borrowed,
            coalesce(is_scaled, false) as is_scaled
        from ({_figures(results)}) as figures
        inner join places using (place)
        left join (
            select dataset, {PLACE} as place, residence, period, scenario, method,
                bool_or(code != 'scaled_to_parent') as is_borrowed,
                bool_or(code = 'scaled_to_parent') as is_scaled
            from problems where code in ('mostly_parents_table', 'drawn_to_standard', 'scaled_to_parent')
            group by all
        ) using (dataset, place, residence, period, scenario, method)
    """)


def _places(results: Results) -> str:
    marts = [mart for mart in (*AREA_MARTS, "problems") if mart in results.marts]
    named = " union ".join(f"select distinct area, parent_area from {mart}" for mart in marts)
    states = ", ".join(map(literal, set(area_aliases().values()) - {"India"}))
    level = f"""
        case when area = 'India' then 'country' when parent_area in ({states}) then 'district'
            when area in ({states}) then 'state' when parent_area is null then 'level 1' else 'level 2' end
    """
    known = "(select null::varchar as place, null::varchar as level, null::varchar as area_code)"
    if "areas" in results.marts:
        known = f"(select {PLACE} as place, level, area_code from areas)"
        # Counts under a district's name in the census are no further district.
        named = f"""
            from ({named}) anti join (
                select parent_area, census_name as area from areas
                except select parent_area, area from life_expectancy where recommended
            ) using (parent_area, area)
        """
    return f"""
        select distinct on (place)
            place, area, parent_area, coalesce(known.level, {level}) as level, area_code
        from (select *, {PLACE} as place from ({named}) where area is not null)
        left join {known} as known using (place)
        order by place, area
    """


def _recommended(results: Results) -> str:
    if not is_first_release(results):
        return "from life_expectancy where recommended"
    rows = sorted((row for row in known_methods() if row["evidence"]), key=lambda row: not row["variant"])
    evidence = " ".join(
        f"when method = {literal(row['method'])} and starts_with(variant, {literal(row['variant'])}) "
        f"then {literal(row['evidence'])}"
        for row in rows
    )
    return f"""
        select *,
            case when {PROJECTED} then 'projected' {evidence} when method = 'death_rates' then 'measured'
                else 'modelled' end as evidence,
            null::double as reference_year,
            case when e0_lower is null then 'no limits: the first release gave none for this method'
                when method = 'death_rates' then 'chance in the counts of deaths'
                else 'the model''s error, measured on Indian states; not errors in the figures given'
            end as limits_cover,
            if(do_not_quote, 'The checks found the table too doubtful: see its problems.', null) as caution
        from life_expectancy where recommended
    """


def _figures(results: Results) -> str:
    tables = f"""
        select {SHARED}, residence, sex, scenario, variant, do_not_quote, first_age, e5, e60,
            if(method in {BLIND_TO_CHILDREN}, null, columns('^(infant|under_five)_mortality_per_1000$'))
        from recommended
    """
    if is_first_release(results):
        return tables
    # The whole area's figure is that of area_summary, which mixes the sexes where it must.
    return f"""
        with tables as ({tables}),
        summaries as (select *, {PLACE} as place from area_summary),
        wholes as (
            select {SHARED}, 'total' as residence, 'both' as sex, 'base' as scenario, false as do_not_quote,
                0 as first_age, infant_mortality_per_1000, under_five_mortality_per_1000
            from summaries where e0 is not null
        ),
        barred as (
            select {SHARED}, 'total' as residence, 'both' as sex, 'base' as scenario, true as do_not_quote,
                0 as first_age
            from summaries semi join (
                from tables where do_not_quote and residence = 'total' and scenario = 'base'
            ) using (dataset, place, period)
            where e0 is null
        ),
        mixed as (
            from (from wholes union all by name from barred) anti join tables
            using (dataset, place, residence, period, sex, scenario, method, do_not_quote)
        )
        from mixed union all by name
        from tables anti join mixed using (dataset, place, residence, period, sex, scenario)
    """
