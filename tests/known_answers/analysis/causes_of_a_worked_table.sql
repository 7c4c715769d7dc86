-- Chiang's (1968) method, worked out: a cause with shares 1/2, 1/4 and 1/2. The bands of population 2 cut across the
-- groups.
{% call known_answer(['cause_bands', 'cause_table_ages', 'cause_measures', 'cause_coverage']) %}

given_analysed_tables as (
    select
        unnest([1, 2]) as population_id, 'keep' as ill_defined_causes, 0 as first_age, 80 as open_age,
        2011 as period_start, 2011 as period_end
),

given_analysed_table_ages as (select table_id as population_id, * from ({{ three_group_tables() }})),

given_input_causes as (
    select
        population_id, age, unnest(['heart', 'unknown']) as cause, unnest([heart, unknown]) as deaths,
        cause = 'unknown' as is_ill_defined
    from (values (1, 0, 5, 5), (1, 40, 10, 30), (1, 80, 25, 25), (2, 0, 1, 9), (2, 20, 25, 25),
        (2, 70, 48, 12)) as bands (population_id, age, heart, unknown)
),

given_deaths_by_age (population_id, deaths) as (values (1, 400)),

expected_cause_measures as (
    select
        1 as population_id, 'heart' as cause, 0.4 as probability_of_dying,
        38 + sqrt(0.8) * (32.5 + 0.5 ^ 0.75 * 10) - 62 as years_gained,
        1 - (1 - 2 / 19) ^ 0.25 * (1 - 2 / 13) ^ 0.75 as probability_dying_30_to_70
),

expected_cause_table_ages (population_id, cause, age, share) as (
    values (2, 'heart', 0, (1 + 10) / (10 + 20)), (2, 'heart', 40, (15 + 32) / (30 + 40)), (2, 'heart', 80, 0.8)
),

expected_cause_table_ages_2 (population_id, cause, age, cause_deaths_above) as (values (1, 'heart', 40, 30000)),

expected_cause_coverage (population_id, ill_defined_share, share_of_all_deaths, share_reaching_open_age) as (
    values (1, 0.6, 0.25, 0.4)
)

{% endcall %}
