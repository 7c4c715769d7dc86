-- Worked out. None has a reference. 1 has counts with a notch at 55-59; 2 has rates, at a child mortality halfway
-- up the slope of the highest e70; and 3 is closed too early to be judged.
{% call known_answer(['level_departures']) %}

given_death_rate_choices as (select unnest([1, 2, 3]) as table_id, table_id as population_id),

given_populations (population_id, sex) as (values (1, 'male'), (2, 'female'), (3, 'both')),

given_observed_levels (table_id, population_id, variant, under_five_q, e70, open_age) as (
    values (1, 1, 'spliced', 0.03, 18, 85), (2, 2, 'recorded', 0.0085, 18, 75), (3, 3, 'recorded', 0.03, 18, 70)
),

given_counted_totals (population_id, people_at_50, people_at_55, people_at_60, has_five_year_groups) as (
    values (1, 1000, 600, 640, true)
),

given_death_count_limits (table_id, age, ex_lower, ex_upper) as (values (1, 70, 17.02, 18.98)),

exactly_level_departures (population_id, beyond_highest_e70, share_at_55, highest_share_at_55) as (
    values (1, 18 - 1 - 15.5, 0.75, 0.75 * exp(0.1)), (2, 18 - 1.5 - 19.5, null, null), (3, null, null, null)
)

{% endcall %}
