-- The parent's table must lie within 2.5 years and start at birth. Two areas or more must have counts of people, and
-- hold three quarters of the parent's. Each case is a century of its own.
{% call known_answer(['benchmark_choices']) %}

cases (year, areas, parent_start, parent_end, first_age, parent_people, obstacle) as (
    values
    (1100, 2, 2, 3, 0, 400, null), (1200, 2, 3, 3, 0, 400, 'no_benchmark'), (1300, 2, -3, -3, 0, 400, 'no_benchmark'),
    (1400, 1, 0, 0, 0, 150, 'benchmark_needs_people'), (1500, 2, 0, 0, 0, 401, 'benchmark_needs_all_areas'),
    (1600, 2, 0, 0, 1, 400, 'no_benchmark'), (1700, 2, 0, 0, 0, 0, null)
),

members as (select *, year + n as population_id from cases, range(1, 3) as areas (n) where n <= areas),

places as (
    select population_id, 'State', 'Area ' || n, 'total', 'male', year, year from members
    union all
    select year + 10, null, 'State', 'total', 'male', year + parent_start, year + parent_end from cases
    union all
    select year + 20, null, 'State', 'total', 'male', year + 50, year + 50 from cases
),

{{ given_places() }},

given_population_settings as (
    select population_id, 'benchmark' as setting, 'yes' as value, true as is_valid from members
),

given_quotable_observed_tables as (
    select *, population_id as table_id, 'supplied' as method, 'completed' as variant
    from (select population_id, 0 as first_age from members union all select year + 10, first_age from cases)
),

given_nearest_people as (
    select population_id, 0 as age, true as is_count, 150 as people_above, year + 50 as counted_in from members
),

given_age_distributions as (select year + 20 as population_id, true as is_count, parent_people as total from cases),

expected_benchmark_choices as (select year + 1 as population_id, obstacle from cases),

expected_benchmark_choices_2 (population_id, parent_table_id, counted_share) as (
    values (1101, 1110, 0.75), (1701, 1710, 1)
)

{% endcall %}
