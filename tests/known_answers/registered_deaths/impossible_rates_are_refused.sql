-- Each limit of a possible death rate, with a table just beyond it and one just within. A table has one closed group.
{% call known_answer(['rate_unit_problems']) %}

cases as (
    select row_number() over () as population_id, *
    from (
        values
        (69, 1, 1.01, 70, 0.2, 'wrong_unit'), (69, 1, 0.99, 70, 0.2, null), (70, 1, 2.99, 71, 0.2, null),
        (94, 1, 3.01, 95, 0.2, 'wrong_unit'), (95, 5, 5.9, 100, 0.2, null), (95, 5, 6.1, 100, 0.2, 'wrong_unit'),
        (50, 5, 0.001, 55, 0.0019, 'wrong_unit'), (50, 5, 0.001, 55, 0.0021, null),
        (80, 9, 0.051, 89, 1, 'probabilities_as_rates'), (80, 9, 0.049, 89, 1, null), (85, 5, 0.29, 90, 1, null),
        (90, 5, 0.46, 95, 1, 'probabilities_as_rates'), (90, 5, 0.44, 95, 1, null),
        (49, 31, 0.01, 80, 0.0021, 'open_rate_too_low'), (50, 30, 0, 80, 0, 'open_rate_too_low'),
        (40, 40, 0.001, 80, 0.0021, 'open_rate_too_low'), (40, 40, 0.01, 80, 0.026, null),
        (85, 5, 0.31, 90, 1, 'probabilities_as_rates'), (50, 30, 0.01, 80, 0.0021, null),
        (95, 1, 3.01, 96, 0.2, null), (115, 1, 0, 116, 0.099, 'open_rate_too_low'), (115, 1, 0, 116, 0.101, null),
        (null, null, null, 0, 0.1, 'one_age_group')
    ) as tables (age, age_width, mx, open_age, open_rate, code)
),

given_offered_rates as (
    select population_id, 'mx' as given_as, age, age_width, mx from cases where age is not null
    union all
    select population_id, 'mx', open_age, null, open_rate from cases
),

exactly_rate_unit_problems as (select population_id, code from cases where code is not null)

{% endcall %}
