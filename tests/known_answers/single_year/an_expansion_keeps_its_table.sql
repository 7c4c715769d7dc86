-- Single years have the survivors and e0 of their source. Its limits, as shares of e(x), are interpolated.
{% call known_answer(['expanded_tables', 'expansion__schedules', 'expansion__limits']) %}

{{ given_settings("(1, 'single_year_tables', 'yes')") }},

given_observed_tables (table_id, population_id, method, variant) as (values (1, 1, 'supplied', 'completed')),

given_observed_table_ages as ({{ abridged_tables('(select 1 as table_id, 1 as scale)') }}),

given_method_limits as (
    select
        {{ id_of([1, "'supplied'", "'completed'"]) }} as table_id, unnest([5, 10]) as age, unnest([54, 40]) as ex_lower,
        unnest([63, 60]) as ex_upper
),

given_derived_table_ages as (
    select
        {{ id_of([1, "'supplied'", "'completed_single_year'"]) }} as table_id, unnest([5, 7, 10, 11]) as age,
        unnest([60, 55, 50, 49]) as ex
),

found_survivors as (
    select age + 1 as age, 1e5 * product(1 - qx) over (order by age) as lx from computed_expansion__schedules
),

found_tables as ({{ first_expectancy('computed_expansion__schedules') }}),

expected_survivors as (select age, lx from given_observed_table_ages where age in (1, 5, 50, 85)),

expected_tables as (select ex, 1e-6 as tolerance from given_observed_table_ages where age = 0),

exactly_expansion__limits (age, ex_lower, ex_upper) as (values (5, 54, 63), (7, 55 * 0.86, 55 * 1.11), (10, 40, 60))

{% endcall %}
