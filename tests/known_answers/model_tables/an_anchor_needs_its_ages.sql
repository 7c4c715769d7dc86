-- An anchor starts at birth and is open at 60 or later. The two sexes' departures are averaged where there is none
-- for both. A group without deaths has no departure.
{% call known_answer(['lending_areas', 'anchors']) %}

places as (
    values
    (1, null, 'A', 'total', 'female', 2001, 2001), (2, null, 'A', 'total', 'male', 2001, 2001),
    (3, null, 'A', 'total', 'female', 2002, 2002), (4, null, 'A', 'total', 'female', 2003, 2003),
    (5, 'A', 'B', 'total', 'female', 2001, 2001), (6, 'B', 'C', 'total', 'female', 2001, 2001)
),

{{ given_places() }},

given_model_entries (population_id, entry_year) as (values (6, 2001.5)),

given_quotable_observed_tables (table_id, population_id, first_age, open_age) as (
    values (1, 1, 0, 60), (2, 2, 0, 60), (3, 3, 0, 59), (4, 4, 1, 60)
),

given_observed_table_ages as (
    select unnest([1, 2, 3, 4]) as table_id, age, if(age = 15, lag(lx) over (order by age), lx) as lx, ex
    from ({{ log_quadratic_tables(150) }})
    where age <= 60
),

found_figures as (
    select
        period_start, sex, count(*) as figures, min(age) filter (departure is null) as deathless_age,
        max(age) filter (measure = 'level') as level_age
    from computed_anchors
    where source = 'given'
    group by all
),

exactly_figures as (
    select
        2001 as period_start, unnest(['female', 'male', 'both']) as sex, 15 as figures, 10 as deathless_age,
        0 as level_age
),

exactly_lending_areas as (select 2 - depth as steps_up, area_id as lender_id, 0 as tolerance from given_area_hierarchy)

{% endcall %}
