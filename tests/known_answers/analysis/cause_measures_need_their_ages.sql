-- The risk from 30 to 70 takes a table that spans those ages, and the others one from birth. Removing the only cause of
-- the open group (4) gives no life expectancy.
{% call known_answer(['cause_measures']) %}

cases (population_id, first_age, open_age, open_share) as (
    values (1, 30, 70, 0.5), (2, 31, 70, 0.5), (3, 0, 69, 0.5), (4, 0, 70, 1)
),

given_cause_table_ages as (
    select
        population_id, 'heart' as cause, unnest([first_age, open_age]) as age,
        unnest([open_age - first_age, null]) as age_width,
        unnest([0.5, open_share]) as share, 0.01 as mx, 20 as ax, unnest([0.4, 1]) as qx, unnest([4e4, 6e4]) as dx,
        10 as ex
    from cases
),

found_measures as (
    select *, e0_without_cause is not null as has_e0, probability_dying_30_to_70 is not null as has_risk
    from computed_cause_measures
),

exactly_measures (population_id, probability_of_dying, has_e0, has_risk, is_only_cause_at_end) as (
    values
    (1, null, false, true, false), (2, null, false, false, false), (3, 0.5, true, false, false),
    (4, 0.8, false, true, true)
)

{% endcall %}
