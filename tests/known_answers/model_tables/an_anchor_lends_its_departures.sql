-- The state's table is level 150 of the log-quadratic model with 1.21 times its hazards, 0.81 times its open e(x), and
-- 1.44 times its ratio of toddlers' to infants' hazard, and one group for 45-59. District 2 has its under-five
-- mortality, and so its table. 3 has that 20 years later, and so half of each departure. 4 gives the model's infant
-- mortality, and 5 the state's e0.
{% call known_answer([
    'lending_areas', 'anchors', 'anchor_choices', 'anchored_positions', 'anchored_schedules',
    'state_anchored__schedules'
]) %}

places as (
    select 1, null, 'State', 'total', 'female', 2001, 2001
    union all
    select n, 'State', 'District ' || n, 'total', 'female', 2001, 2001 from range(2, 6) as districts (n)
),

{{ given_places() }},

model as ({{ log_quadratic_tables(150) }}),

children as (
    select max(qx) filter (age = 0) as q0, max(ln(1 - qx)) filter (age = 1) / ln(1 - q0) as ratio
    from model
    where age < 5
),

departed as (
    select
        unnest([2, 3]) as table_id, age, unnest([1.21, 1.1]) as factor, unnest([1.44, 1.2]) * ratio as own_ratio,
        if(age < 5, 1 - (1 - exp(-3)) ^ (if(age = 0, 1, own_ratio) / (1 + own_ratio)), 1 - (1 - qx) ^ factor) as q,
        if(age = 85, unnest([0.81, 0.9]), 1) * ax as ax
    from model, children
),

survivors as (
    select
        1 as table_id, age, ax,
        coalesce(product(1 - q) over (order by age rows between unbounded preceding and 1 preceding), 1) as alive
    from departed
    where departed.table_id = 2
),

given_observed_table_ages as (from ({{ synthetic_tables('survivors') }}) where age not in (50, 55)),

given_quotable_observed_tables (table_id, population_id, first_age, open_age) as (values (1, 1, 0, 85)),

given_model_entries (population_id, entry_year, under_five_q, infant_q, e0) as (
    values
    (2, 2001.5, exp(-3), null, null), (3, 2021.5, exp(-3), null, null),
    (4, 2001.5, null, (select q0 from children), null),
    (5, 2001.5, null, null, (select ex from given_observed_table_ages where age = 0))
),

given_state_anchored__eligible as (select population_id from given_model_entries),

found_ages as (from computed_state_anchored__schedules where age in (0, 1, 40, 85)),

found_tables as ({{ first_expectancy('computed_state_anchored__schedules') }}),

expected_ages as (select table_id as population_id, age, q as qx from departed where age in (0, 1, 40, 85)),

expected_ages_2 as (select table_id as population_id, age, ax from departed where age in (40, 85)),

expected_anchored_positions as (
    select unnest([4, 5]) as population_id, unnest([1 - (1 - q0) ^ (1 + 1.44 * ratio), exp(-3)]) as entry from children
),

expected_anchors as (select 'given' as source, 'hazard' as measure, unnest([45, 50, 55]) as age, ln(1.21) as departure),

expected_tables as (select population_id, e0 as ex, 1e-7 as tolerance from given_model_entries where e0 is not null)

{% endcall %}
