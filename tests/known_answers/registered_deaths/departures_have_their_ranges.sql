-- Without a reference, child mortality is expected only under 150 per 1000. The highest e70 rises by at most five
-- years, which it reaches at 5 per 1000. A zigzag is scored from 500 deaths, and an empty group gives no share.
{% call known_answer(['level_departures']) %}

given_death_rate_choices as (select n as table_id, n as population_id from range(1, 7) as tables (n)),

given_populations as (select population_id, 'both' as sex from given_death_rate_choices),

given_observed_levels as (
    select
        table_id, population_id, 'recorded' as variant,
        [0.149, 0.151, 0.002, 0.03, 0.03, 0.03][table_id] as under_five_q,
        18 as e70, 85 as open_age, 0.2 as adult_hazard, 0.4 as zigzag
    from given_death_rate_choices
),

given_log_quadratic_summaries as (
    select 'both' as sex, level, 0.1 as under_five_q, 0.2 as adult_hazard from range(90, 100) as levels (level)
),

given_counted_totals (
    population_id, deaths_45_to_74, people_at_50, people_at_55, people_at_60, has_five_year_groups
) as (
    values (4, 500, 0, 10, 10, true), (5, 499, 10, 0, 10, true), (6, 500, 1, 1, 1, true)
),

expected_level_departures (population_id, expected_under_five_q, highest_e70) as (
    values (1, 0.1, 16.25), (2, null, 16.25), (3, null, 21.25)
),

expected_level_departures_2 (population_id, zigzag_score, share_at_55, highest_share_at_55) as (
    values (4, 0.4 / 0.19, null, null), (5, null, 0, null), (6, 0.4 / 0.19, 1, exp(sqrt(6)))
)

{% endcall %}
