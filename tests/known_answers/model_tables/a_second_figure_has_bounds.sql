-- A crude rate may imply up to twice the rates from age 5, which here are all of the 0.02 expected but 0.005. Adult
-- mortality has all the weight if it can be met (3), and none if not (4). An e0 is met by moving ages from 5 (5).
-- 6 is as 1, but is the other sex of 2.
{% call known_answer(['second_figures', 'state_anchored__schedules']) %}

given_model_entries (population_id, crude_rate, adult_q) as (
    values (1, 0.02 + 0.99 * 0.015, null), (2, 0.02 + 1.01 * 0.015, null), (3, null, 0.36), (4, null, 0.999999999),
    (6, 0.02 + 0.99 * 0.015, null)
),

given_populations as (select n as population_id, if(n = 6, 2, n) as sexes_id from range(1, 7) as ids (n)),

given_anchored_schedules as (
    select unnest([1, 2, 6]) as population_id, *
    from (values (0, 5, 0.1, 5, 0), (5, null, 1, 50, 0)) as ages (age, age_width, qx, ax, k_loading)
    union all
    select unnest([3, 4, 5]), *
    from (values (0, 5, 0.1, 1, 0), (5, 10, 0.1, 5, 0), (15, 45, 0.2, 20, 1), (60, null, 1, 9, 0))
),

given_nearest_people as (
    select population_id, unnest([0, 5]) as age, unnest([400, 300]) as people_above, 0 as years_apart
    from unnest([1, 2, 6]) as ids (population_id)
),

given_anchored_positions as (
    select n as population_id, 'q5' as given_measure, if(n = 5, 55, null) as e0 from range(1, 7) as ids (n)
),

given_anchor_choices as (select population_id, 0 as steps_up, 1 as weight from given_anchored_positions),

given_anchor_errors as (
    select
        'q5' as entry, 5 as age, (0.17 * 0.05 / 0.75) ^ 2 as same_area_variance, 0 as parent_variance,
        0 as time_variance
),

exactly_second_figures (population_id, obstacle, weight, shift, tolerance) as (
    values
    (1, null, 0.5, ln(1.99) / 2, 1e-9), (2, 'crude_rate_not_used', 0, null, 0), (3, null, 1, ln(2), 1e-6),
    (4, 'adult_mortality_not_used', 0, null, 0), (6, 'other_sex_not_used', 0, null, 0)
),

expected_state_anchored__schedules (population_id, age, qx, ax) as (
    values (1, 0, 0.1, 5), (1, 5, 1, 50 / sqrt(1.99)), (5, 0, 0.1, 1)
)

{% endcall %}
