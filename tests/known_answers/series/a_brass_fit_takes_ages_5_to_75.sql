-- Logits on the line 0.2 + 0.9 x from 5 to 75, and off it outside. Six groups with deaths are enough (2), and five are
-- not (3). The ends of the range count: they are two of the six.
{% call known_answer(['brass_fits']) %}

given_brass_standards as (
    select 'general' as standard, age, age / 30 - 3 as standard_logit from range(0, 90, 1) as ages (age)
),

given_series_life_tables as (
    select
        n as population_id, age,
        case
            when age not between 5 and 75 then 0.5
            when n > 1 and age between 40 - 5 * n and 70 then 0
            else 1 / (1 + exp(-2 * (0.2 + 0.9 * standard_logit)))
        end as qx
    from given_brass_standards, range(1, 4) as tables (n)
    where age % 5 = 0 or age in (4, 76)
),

exactly_brass_fits (population_id, a, b, proportionate_error, deathless_age) as (
    values (1, 0.2, 0.9, 0, null), (2, 0.2, 0.9, 0, 30)
)

{% endcall %}
