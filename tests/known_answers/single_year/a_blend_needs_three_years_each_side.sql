-- Ages 20 to 22 are blended in a table with single years from 17 to 25 (1), but not in one that lacks either end. A
-- steep fall on one side takes the cubic below 0 (4).
{% call known_answer(['blended_mortality', 'blend_problems']) %}

given_population_settings as (
    select
        n as population_id, unnest(['blend_from_age', 'blend_to_age']) as setting, unnest(['20', '22']) as value,
        true as is_valid
    from range(1, 5) as tables (n)
),

given_offered_tables as (select n as table_id, n as population_id from range(1, 5) as tables (n)),

given_all_table_ages as (
    select table_id, age, 1 as age_width, if(table_id = 4, greatest(19.01 - age, 0.01) / 10, 0) as qx
    from given_offered_tables, range(17, 26) as ages (age)
    where (table_id, age) not in ((2, 17), (3, 25))
),

found_tables as (select distinct table_id, is_possible from computed_blended_mortality),

exactly_blend_problems (population_id, code) as (
    values (2, 'blend_not_made'), (3, 'blend_not_made'), (4, 'impossible_blend')
),

exactly_tables (table_id, is_possible) as (values (1, true), (4, false))

{% endcall %}
