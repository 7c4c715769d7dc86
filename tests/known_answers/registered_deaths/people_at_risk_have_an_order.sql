-- Counts of the period itself come first (1), then the Januaries at both ends (2; those of 6 are dated 31 December),
-- then one of the period's own at its start (3), then the censuses around it (4), then any count within it (5).
{% call known_answer(['exposure_sources']) %}

given_death_periods as (
    select
        n as population_id, n as place_id, 'base' as scenario, 2001 as period_start, 2001 as period_end,
        if(n < 5, 9, null) as pair_id, 0.25 as share_of_interval
    from range(1, 7) as periods (n)
),

given_census_pairs (population_id, first_census_id, second_census_id) as (values (9, 91, 92)),

counts (population_id, place_id, year, census_date) as (
    values
    (11, 1, 2000, 2001), (12, 1, 2002, 2002), (21, 2, 2001, 2001), (22, 2, 2002, 2002), (31, 3, 2001, 2001),
    (41, 4, 2001, 2001), (42, 4, 2003, 2003), (61, 6, 2000, 2001), (62, 6, 2001, 2002)
),

given_populations as (
    select
        population_id, population_id as base_id, place_id, 'base' as scenario, year as period_start, year as period_end
    from counts
),

given_age_distributions as (select population_id, census_date, true as is_count from counts),

given_distributions_in_period (population_id, distribution_id, is_own, is_count) as (
    values
    (1, 10, true, true), (2, 21, true, true), (3, 31, true, true), (4, 40, false, true), (5, 50, false, true),
    (5, 51, false, true)
),

exactly_exposure_sources (population_id, distribution_id, weight) as (
    values
    (1, 10, 1), (2, 21, 0.5), (2, 22, 0.5), (3, 31, 1), (4, 91, 0.75), (4, 92, 0.25), (5, 50, 0.5), (5, 51, 0.5),
    (6, 61, 0.5), (6, 62, 0.5)
)

{% endcall %}
