-- Hazards that rise by a tenth a year to age 20. A chance of surviving above 1 is refused from age 4 (2, not 1), and so
-- is one of 0 (3). The tail may start just after the last age (4, not 5), and must rise (6).
{% call known_answer(['single_year_tails']) %}

cases (population_id, odd_age, odd_px, tail_from_age, growth, fault) as (
    values
    (1, 3, 1.01, null, 1.1, null), (2, 4, 1.01, null, 1.1, 'negative_mortality'),
    (3, 9, 0, null, 1.1, 'negative_mortality'),
    (4, 9, 1, 21, 1.01, null), (5, 9, 0.5, 22, 1.1, 'tail_starts_too_late'),
    (6, 9, 0.5, null, 0.99, 'tail_does_not_rise')
),

given_single_year_requests as (select population_id, tail_from_age, 'gompertz' as tail_law from cases),

given_whole_age_survival as (
    select population_id, age, 20 as last_age, if(age = odd_age, odd_px, exp(-0.01 * growth ^ age)) as px
    from cases, range(3, 21) as ages (age)
),

exactly_single_year_tails as (select population_id, growth, fault, 0 as constant from cases)

{% endcall %}
