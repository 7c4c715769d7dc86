-- Hazards that rise ever faster follow Makeham's law (1). Those whose rise slows (2), or that fall first (3), take
-- Gompertz's.
{% call known_answer(['single_year_tails']) %}

given_single_year_requests as (select n as population_id, 'makeham' as tail_law from range(1, 4) as tails (n)),

given_whole_age_survival as (
    select
        population_id, 60 + x as age, 65 as last_age,
        exp(-[0.1 + 0.01 * 1.1 ^ x, 0.1 + 0.01 * sqrt(x), 0.1 + 0.001 * (x - 2) ^ 2][population_id]) as px
    from given_single_year_requests, range(6) as years (x)
),

exactly_single_year_tails (population_id, law) as (values (1, 'makeham'), (2, 'gompertz'), (3, 'gompertz'))

{% endcall %}
