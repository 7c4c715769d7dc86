-- Two areas with 1/4 and 3/4 of the people at every age. Their mean rate must become the parent's, by one factor for
-- both.
{% call known_answer(['benchmark_ages', 'benchmarked__schedules', 'benchmarked__limits']) %}

parent (table_id, age, alive, ax) as (values (3, 0, 1, 20), (3, 40, 0.7, 20), (3, 80, 0.3, 4)),

given_observed_table_ages as ({{ three_group_tables() }} union all {{ synthetic_tables('parent') }}),

given_benchmark_choices as (
    select
        unnest([1, 2]) as population_id, population_id as source_table_id, 'supplied' as method, 1 as group_id,
        3 as parent_table_id
),

given_nearest_people as (
    select
        population_id, unnest([0, 40, 80]) as age, (2 * population_id - 1) * unnest([100, 40, 5]) as people_above,
        true as is_count
    from given_benchmark_choices
),

given_method_limits (table_id, age, ex_lower, ex_upper) as (values (1, 0, 0.9 * 62, 1.2 * 62)),

given_derived_table_ages as (select {{ id_of([1, "'supplied'", "'benchmarked'"]) }} as table_id, 0 as age, 50 as ex),

found_rates as (
    select population_id, age, qx / (coalesce(age_width, 0) * (1 - qx) + ax * qx) as mx
    from computed_benchmarked__schedules
),

exactly_rates as (
    select
        table_id as population_id, age,
        own.mx * max(if(table_id = 3, own.mx, 0)) over by_age / sum([0.25, 0.75, 0][table_id] * own.mx) over by_age
            as mx
    from given_observed_table_ages as own
    window by_age as (partition by age)
    qualify table_id < 3
),

exactly_benchmarked__limits (ex_lower, ex_upper) as (values (45, 60))

{% endcall %}
