-- An e5 over ten years from the whole's is refused. The area's own table counts within ten years, and disagrees beyond
-- five years of e0 and 0.3 for each year between them. 6 is both sexes of 1, and shares its fault.
{% call known_answer(['census_anchored__problems']) %}

cases (population_id, difference, years_away, own_e0, code) as (
    values
    (1, -10.1, 20, 60, 'far_from_whole'), (2, 9.9, 20, 60, 'child_mortality_modelled'),
    (3, 0, 10, 67.9, 'own_table_exists'),
    (4, 0, -10, 51.9, 'own_table_disagrees'), (5, 0, 10.5, 67.9, 'child_mortality_modelled'),
    (6, 0, 20, 60, 'child_mortality_modelled')
),

places as (
    select population_id, 'Country', 'State ' || population_id, 'total', 'male', 2001, 2011 from cases
    where population_id < 6
    union all
    select 6, 'Country', 'State 1', 'total', 'both', 2001, 2011
    union all
    select 9, null, 'Country', 'total', 'male', 2001, 2011
),

{{ given_places() }},

given_census_anchored_levels as (
    select population_id, 9 as whole_id, 60 + difference as census_e5, 60 as whole_census_e5, true as has_strong_signal
    from cases
),

given_intercensal_periods (population_id, is_growth_plausible) as (values (9, true)),

given_shipped_levels as (
    select area_id, 'total' as residence, 'male' as sex, 2006.5 + years_away as midpoint, own_e0 as e0
    from cases
    inner join given_area_hierarchy on area = 'State ' || population_id
),

given_estimated_tables as (select population_id, population_id as table_id, 'census_anchored' as method from cases),

given_estimated_table_ages as (select population_id as table_id, 0 as age, 60 as ex from cases),

found_verdicts as (from computed_census_anchored__problems where method = 'census_anchored'),

exactly_verdicts as (select population_id, code from cases union all select 6, 'censuses_unsound')

{% endcall %}
