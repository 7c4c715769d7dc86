-- Beside an infant rate of 0.1, rates are doubted above 0.14 at 70-74 and 0.21 at 75-79 together.
{% call known_answer(['rate_unit_problems']) %}

cases (population_id, at_70, at_75, highest) as (
    values (1, 0.141, 0.211, 0.9), (2, 0.139, 0.211, 0.9), (3, 0.141, 0.209, 0.9), (4, 0.141, 0.211, 1.1)
),

given_offered_rates as (
    select
        population_id, 'mx' as given_as, unnest([0, 70, 75, 80]) as age, unnest([1, 5, 5, null]) as age_width,
        unnest([0.1, at_70, at_75, highest]) as mx
    from cases
),

exactly_rate_unit_problems (population_id, code) as (values (1, 'rates_like_probabilities'))

{% endcall %}
