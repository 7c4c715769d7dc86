-- Closed groups on a Gompertz curve with a force of 0.1 at the open age, and open rates a little to either side of the
-- lowest share of 1 / e that is allowed. Two counts of 200 deaths allow a fifth more for chance.
{% call known_answer(['death_rates__problems']) %}

cases (population_id, open_age, share, deaths) as (
    values
    (1, 80, 0.74, null), (2, 80, 0.76, null), (3, 85, 0.59, null), (4, 85, 0.61, null), (5, 80, 0.62, 200),
    (6, 80, 0.63, 200)
),

given_recorded_rates as (
    select
        population_id, deaths, unnest([open_age - 15, open_age - 5, open_age]) as age,
        unnest([10, 5, null]) as age_width,
        unnest([0.1 * exp(-0.09 * 10), 0.1 * exp(-0.09 * 2.5), share * 0.18 / (ln(1.9) + ln(2.8) / 2)]) as mx
    from cases
),

found_warnings as (
    select population_id, string_split(figures, ' ')[3] as percent from ({{ findings_of('death_rates__problems') }})
    where code = 'open_rate_low'
),

exactly_warnings (population_id, percent) as (values (1, 74), (3, 59), (5, 62))

{% endcall %}
