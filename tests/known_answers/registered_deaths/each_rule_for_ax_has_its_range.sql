-- On level rates Greville's ax is n / 2 - n^2 m / 12. From age 10 it gives way to that of a constant rate if it is over
-- a tenth of the group from the middle: at m = 0.24, in five years. Beside a rate of 0 there is no slope to use.
-- Chiang's rule has a1 at the middle. A first group is split only if that gives a probability above the infants'.
{% call known_answer(['death_rates__schedules']) %}

tables (population_id, ax_rule, infant_q, ages, rates) as (
    values
    (1, 'greville', null, [0, 5, 10, 15, 20], [0.241, 0.241, 0.241, 0.241, 0.241]),
    (2, 'greville', null, [0, 5, 10, 15, 20], [0.239, 0.239, 0.239, 0.239, 0.239]),
    (3, 'greville', null, [3, 4, 5, 6, 7], [0.12, 0.12, 0.12, 0.12, 0.12]),
    (4, 'greville', null, [5, 10, 15, 20, 25, 30, 35], [0.01, 0.01, 0, 0.01, 0, 0.01, 0.1]),
    (5, 'greville', null, [5, 10, 15], [0.01, 0, 0.1]), (6, 'chiang', null, [0, 1, 5], [0.05, 0.01, 0.1]),
    (7, 'midpoint', null, [0, 2, 7, 12, 17], [0.05, 0.399, 0.4, 0.01, 0.1]),
    (8, 'midpoint', 0.2, [0, 5], [0.01, 0.1]), (9, 'midpoint', 0.08, [0, 5], [0.5, 0.1]),
    (10, 'midpoint', null, [50, 80], [0.01, 0.0251]), (11, 'midpoint', null, [50, 80], [0.01, 0.0249]),
    (12, 'midpoint', null, [49, 80], [0.01, 0.0249])
),

given_death_rate_variants as (
    select population_id, ax_rule, infant_q, 'male' as sex, 'chiang' as a0_rule, 'recorded' as variant from tables
),

given_recorded_rates as (
    select *, lead(age) over (partition by population_id order by age) - age as age_width
    from (select population_id, unnest(ages) as age, unnest(rates) as mx from tables)
),

given_own_separation_factors (population_id, age, ax_years) as (values (7, 12, 0.5)),

expected_death_rates__schedules (population_id, age, ax, repair) as (
    values
    (1, 5, 2.5 - 25 * 0.241 / 12, null), (1, 10, 1 / 0.241 - 5 / (exp(1.205) - 1), null),
    (2, 10, 2.5 - 25 * 0.239 / 12, null), (3, 4, 0.5, null), (3, 5, 0.49, null), (4, 10, 2.5, null),
    (4, 20, 2.5, null), (4, 30, 2.5, null), (5, 10, 2.5, null), (6, 1, 2, null), (7, 0, 0.32, 'infants_not_apart'),
    (7, 2, 2.5, null), (7, 7, 2.5 - 5 / (exp(2) - 1), 'rate_too_high'), (7, 12, 0.5, null),
    (8, 0, 0.8, 'infant_mortality_unused'), (9, 0, 0.8, 'infant_mortality_unused'), (10, 80, 1 / 0.0251, null),
    (12, 80, null, 'open_rate_extrapolated')
),

expected_death_rates__schedules_2 (population_id, age, repair) as (values (11, 80, 'open_rate_extrapolated'))

{% endcall %}
