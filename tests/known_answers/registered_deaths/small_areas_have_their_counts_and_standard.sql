-- Two deaths where nobody was counted stand for one person-year. A shipped table's rates are its standard's.
{% call known_answer(['small_area_counts', 'small_area_standards']) %}

given_deaths_and_exposure (population_id, age, deaths, exposure) as (
    values (1, 0, 2, 0), (1, 70, 8.9, 2), (2, 0, 5.1, 2), (3, 70, 9.1, 2)
),

given_observed_problems as (select unnest([1, 2, 3]) as population_id, 'error' as severity, 'nobody_exposed' as code),

given_shipped_life_tables (area_id, age, lx, qx, mx) as (values (1, 0, 1e5, 0.1, 0.025)),

given_small_area__eligible as (select {{ shipped_standard_id('shipped') }} as standard_id from (
    select 1 as area_id, null as residence, null as sex, null as period_start
) as shipped),

found_standards as (select deaths[1] as deaths, years_lived[1] as years_lived from computed_small_area_standards),

exactly_small_area_counts (population_id, age, exposure) as (values (1, 0, 1), (1, 70, 2)),

exactly_standards (deaths, years_lived) as (values (1e4, 4e5))

{% endcall %}
