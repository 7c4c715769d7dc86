-- A single year takes the error of the group that holds it: 0, 1-4, 5-9. The errors are made up.
{% call known_answer(['census_limits']) %}

given_intercensal_periods (population_id, has_known_error) as (values (1, true)),

given_estimated_tables (table_id, population_id, method) as (values (1, 1, 'census_single_year')),

given_estimated_table_ages as (select 1 as table_id, age, 50 as ex from range(7) as ages (age)),

given_census_errors as (
    select 'census_single_year' as error_of, unnest([0, 1, 5]) as age, unnest([0.01, 0.04, 0.09]) as variance
),

exactly_census_limits as (
    select age, 50 * exp(0.196 * [1, 2, 2, 2, 2, 3, 3][age + 1]) as ex_upper from range(7) as ages (age)
)

{% endcall %}
