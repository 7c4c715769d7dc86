-- Probabilities on a parabola, with a hump at 20 to 30. The cubic that meets both sides is that parabola.
{% call known_answer(['blended_mortality']) %}

{{ given_settings("(1, 'blend_from_age', '20'), (1, 'blend_to_age', '30')") }},

given_offered_tables (table_id, population_id) as (values (1, 1)),

smooth as (select age, 0.002 + age ^ 2 / 1e5 as q from range(10, 40) as ages (age)),

given_all_table_ages as (
    select 1 as table_id, age, 1 as age_width, q + if(age between 20 and 30, 0.01, 0) as qx, 1000 - age as lx
    from smooth
),

exactly_blended_mortality as (
    select age, q as blended_qx, 980 * product(1 - q) over (order by age) / (1 - q) as blended_lx, true as is_possible
    from smooth
    where age between 20 and 31
)

{% endcall %}
