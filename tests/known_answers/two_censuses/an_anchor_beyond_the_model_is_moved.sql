-- An anchor with no deaths under 5 takes the pattern of the model at 2 per 1000, and one with 70% that at 600: each is
-- moved just as an anchor with that mortality is.
{% call known_answer(['census_anchored__schedules']) %}

given_census_anchor_ages as (
    select
        n as population_id, * exclude (level) replace (1e5 * [1, 0.998, 0.3, 0.4,
            0.9977][n] * lx / max(lx) over () as lx)
    from ({{ log_quadratic_tables(150) }}), range(1, 6) as anchors (n)
    where age >= 5
),

given_census_anchored_levels as (
    select distinct population_id, 'female' as sex, 2 as e5_difference from given_census_anchor_ages
),

found_moves as (
    select
        abs(q[1] - q[2]) < 1e-12 as is_held_below, abs(q[3] - q[4]) < 1e-12 as is_held_above,
        abs(q[5] - q[2]) > 1e-12 as moves_within
    from (select list(qx order by population_id) as q from computed_census_anchored__schedules where age = 20)
),

exactly_moves as (select true as is_held_below, true as is_held_above, true as moves_within)

{% endcall %}
