-- Shukla (1984), III B. 1: thirty of unstated age go by size, and 68+ counts as five years. 2: an open group is spread
-- as the people are. 3: immigrants arrive evenly over ten years, into a table whose survivors fall in straight lines.
{% call known_answer(['migrants_by_census_age', 'immigrant_survival']) %}

places as (
    values
    (3, null, 'A', 'total', 'male', 2001, 2011), (4, null, 'A', 'total', 'male', 2004, 2006),
    (5, null, 'A', 'total', 'male', 1991, 1995),
    (6, null, 'A', 'total', 'male', 2015, 2019)
),

{{ given_places() }},

given_migration_series as (
    select *, population_id as series_id, false as is_share
    from (values (1, 'net', 63, 5, 100), (1, 'net', 68, null, -50), (1, 'net', null, null, 30),
        (2, 'displaced', 62, null, 90))
        as series (population_id, kind, age, age_width, amount)
),

given_paired_censuses as (
    select unnest([1, 2]) as population_id, 2 as census, *
    from (values (60, 5, 500), (65, 5, 400), (70, null, 200)) as counts (age, age_width, population)
    union all
    values (3, 2, 0, 10, 1), (3, 2, 30, 10, 1), (3, 2, 75, null, 1)
),

given_fresh_migration (population_id, years_apart, immigrants) as (values (3, 10, 50)),

given_supplied__schedules as (
    select unnest(if(table_id = 1, [4], [5, 6])) as population_id, age, age_width, qx, ax
    from ({{ three_group_tables() }})
),

exactly_migrants_by_census_age (population_id, age, given_migrants, displaced) as (
    values
    (1, 60, 48, null), (1, 65, 56, null), (1, 70, -24, null), (2, 60, null, 30), (2, 65, null, 40), (2, 70, null, 20)
),

exactly_immigrant_survival (age, survival) as (
    values
    (0, 0.95 / 0.975), (30, (0.8125 + 0.775) / 2 / 0.825), (75, (2.5 * 0.4125 + 0.4 * 5 * (1 - exp(-1.5))) / 4.25)
)

{% endcall %}
