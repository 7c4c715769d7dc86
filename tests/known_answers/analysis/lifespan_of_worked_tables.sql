-- Table 1, worked out: between groups 12.4, and within them 26 / 15. Tables 3 and 4 have Kannisto's mode, the second
-- beside the open group.
{% call known_answer(['lifespan']) %}

peaked (table_id, age, alive, ax) as (
    select 3, unnest([0, 15, 20, 25, 30, 35]), unnest([1, 0.95, 0.9, 0.7, 0.4, 0.25]), unnest([2, 2, 2, 2, 2, 20])
    union all
    select 4, unnest([0, 15, 20, 25, 30]), unnest([1, 0.95, 0.9, 0.7, 0.4]), unnest([2, 2, 2, 2, 10])
),

given_analysed_table_ages as (
    select table_id as population_id, * from ({{ three_group_tables() }} union all {{ synthetic_tables('peaked') }})
),

expected_lifespan_measures as (
    select
        1 as population_id, 70 as median_age_at_death, 18.95 as life_disparity, 18.95 / 62 as entropy,
        (12.4 + 26 / 15) / 62 as gini,
        1 - 0.8 * 0.5 ^ 0.75 / 0.8 ^ 0.75 as probability_dying_30_to_70, 0.4 as share_reaching_open_age
),

expected_lifespan_measures_2 (population_id, modal_age_at_death) as (
    values (1, null), (3, 27), (4, 25 + 0.5 / (0.4 * exp(-0.5)))
)

{% endcall %}
