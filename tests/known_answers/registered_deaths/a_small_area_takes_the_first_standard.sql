-- Siblings are a standard from five areas and 1,000 deaths, and all areas from two and 50. Each year is a case of its
-- own. An area needs ages from 0 to an open group at 50, and so does the table of its parent.
{% call known_answer(['small_area__eligible']) %}

cases (year, areas, deaths, first_age, open_age, standard, obstacle) as (
    values
    (2001, 5, 1000, 0, 50, 'siblings', null), (2002, 5, 999.5, 0, 50, 'all_areas', null),
    (2003, 4, 1000, 0, 50, 'all_areas', null), (2004, 2, 50, 0, 50, 'all_areas', null),
    (2005, 2, 49.5, 0, 50, null, 'no_standard'), (2006, 1, 1000, 0, 50, null, 'no_standard'),
    (2007, 2, 50, 1, 50, null, 'needs_all_ages'), (2008, 2, 50, 0, 49, null, 'needs_all_ages'),
    (2009, 1, 9, 0, 50, 'parent', null), (2010, 1, 9, 0, 50, null, 'no_standard'), (1950, 1, 9, 0, 50, 'shipped', null)
),

members as (select *, 10 * year + n as population_id from cases, range(1, 6) as areas (n) where n <= areas),

places as (
    select population_id, 'State', 'Area ' || n, 'total', 'male', year, year from members
    union all
    select year, null, 'State', 'total', 'male', year, year from cases
),

{{ given_places() }},

given_small_area_counts as (
    select population_id, unnest([first_age, open_age]) as age, deaths / areas / 2 as deaths, 0.5 as counted_exposure
    from members
),

given_quotable_observed_tables (table_id, population_id, first_age, open_age) as (
    values (1, 2009, 0, 50), (2, 2010, 0, 49)
),

-- The area's own table goes before its parent's, though that is nearer in time.
given_shipped_levels as (
    select
        area_id, 'total' as residence, 'male' as sex, if(area = 'State', 1950, 1975) as period_start,
        period_start + 0.5 as midpoint
    from given_area_hierarchy
    where area in ('State', 'Area 1')
),

expected_small_area__eligible as (select 10 * year + 1 as population_id, standard, obstacle from cases),

expected_small_area__eligible_2 as (
    select 19501 as population_id, {{ shipped_standard_id('shipped') }} as standard_id, 0 as tolerance
    from given_shipped_levels as shipped
    where period_start = 1975
)

{% endcall %}
