-- Why census_anchored gave no table, one that may not be quoted, or one that says little of the population itself.
{% set method = 'census_anchored' %}
{% set unsound = "('far_from_whole', 'own_table_disagrees')" %}
with

eligible as (
    select
        eligible.*,
        coalesce(areas.area_above, concat('the whole of ', populations.area)) as whole
    from {{ ref('census_anchored__eligible') }} as eligible
    inner join {{ ref('populations') }} as populations on eligible.population_id = populations.population_id
    inner join {{ ref('area_hierarchy') }} as areas on {{ same_area('populations', 'areas') }}
),

settings as ({{ settings_for(ref('census_anchored_levels'), texts=['anchor_source']) }}),

-- The population's own measured table, where one ships, is better evidence than its censuses.
own_tables as (
    select
        populations.population_id,
        shipped.period_start as own_start,
        shipped.period_end as own_end,
        shipped.e0 as own_e0,
        abs(shipped.midpoint - {{ period_midpoint('populations') }}) as own_years_away
    from settings
    inner join {{ ref('populations') }} as populations on settings.population_id = populations.population_id
    inner join {{ ref('area_hierarchy') }} as areas on {{ same_area('populations', 'areas') }}
    inner join {{ ref('shipped_levels') }} as shipped
        on areas.area_id = shipped.area_id and {{ same('populations', 'shipped', ['residence', 'sex']) }}
    where
        settings.anchor_source in ('best', 'shipped')
        and abs(shipped.midpoint - {{ period_midpoint('populations') }}) <= 10
    qualify row_number() over (partition by populations.population_id order by own_years_away, own_end) = 1
),

each_sex as (
    select
        levels.*,
        wholes.area as whole,
        own_tables.own_start,
        own_tables.own_end,
        own_tables.own_e0,
        births.ex as e0,
        levels.census_e5 - levels.whole_census_e5 as difference,
        case
            when not whole_periods.is_growth_plausible then 'parent_censuses_in_doubt'
            -- The censuses of states with measured tables lie within 8 years of their country's.
            when abs(difference) > 10 then 'far_from_whole'
            when births.table_id is null then 'anchor_out_of_reach'
            -- Five years is about the reach of the limits, and e0 rises by 0.3 a year.
            when abs(own_e0 - births.ex) > 5 + 0.3e0 * own_tables.own_years_away then 'own_table_disagrees'
            when own_e0 is not null then 'own_table_exists'
            when not levels.has_strong_signal then 'mostly_parents_table'
            else 'child_mortality_modelled'
        end as verdict
    from {{ ref('census_anchored_levels') }} as levels
    inner join {{ ref('populations') }} as wholes on levels.whole_id = wholes.population_id
    inner join {{ ref('intercensal_periods') }} as whole_periods on levels.whole_id = whole_periods.population_id
    left join own_tables on levels.population_id = own_tables.population_id
    left join {{ ref('estimated_tables') }} as tables
        on levels.population_id = tables.population_id and tables.method = 'census_anchored'
    left join {{ ref('estimated_table_ages') }} as births on tables.table_id = births.table_id and births.age = 0
),

judged as (
    select
        each_sex.*,
        populations.sex = 'both' and verdict not in {{ unsound }}
        and max(verdict in {{ unsound }}) over (partition by populations.sexes_id) as has_unsound_sex
    from each_sex
    inner join {{ ref('populations') }} as populations on each_sex.population_id = populations.population_id
)

{{ finding('warning', 'no_parent_censuses',
    'census_anchored, the best of the two-census methods, compares these censuses with those of {whole}. Give them too,
    for the same years and sex.', 'eligible', "obstacle = 'no_parent_censuses'", method=method) }}
union all
{{ finding('warning', 'no_parent_table',
    'census_anchored, the best of the two-census methods, needs a life table of {whole} that may be quoted. Give one, or
    death rates, for the same sex and within ten years of this period.',
    'eligible', "obstacle = 'no_parent_table'", method=method) }}
union all
{{ finding('warning', 'empty_age_group',
    'The first census has nobody from age 40 on, here or in the area compared, so census_anchored gives no table. Join
    the area to a neighbour.', 'eligible',
    'obstacle is null and population_id not in (select judged.population_id from judged)', method=method) }}
union all
{{ finding('warning', 'parent_censuses_in_doubt',
    'The censuses of {whole}, with which these are compared, show implausible growth. Use the same boundary for it in
    both years, or give its migration.', 'judged', "verdict = 'parent_censuses_in_doubt'", method=method) }}
union all
{{ finding('warning', 'far_from_whole',
    "The censuses put e5 {abs(difference):0} years {case when difference < 0 then 'below' else 'above' end} that of
    {whole} as a whole, and over 10 is more than real mortality differs. Give migration, and use the same boundary in
    both years.", 'judged', "verdict = 'far_from_whole'", method=method) }}
union all
{{ finding('warning', 'anchor_out_of_reach',
    'The table of {whole} cannot be moved by {e5_difference:1} years of e5, so census_anchored gives no table. Check
    that table.', 'judged', "verdict = 'anchor_out_of_reach'", method=method) }}
union all
{{ finding('warning', 'own_table_disagrees',
    'The measured table of this population for {own_start}-{own_end} has an e0 of about {own_e0:0}, and its censuses give
    {e0:1}. Use that table.',
    'judged', "verdict = 'own_table_disagrees'", method=method) }}
union all
{{ finding('warning', 'censuses_unsound',
    'census_anchored finds no believable level in these censuses, so no other table from them may be quoted either. Give
    migration, and use the same boundary in both years.',
    'judged', '(has_unsound_sex or verdict in ' ~ unsound ~ ') and ' ~ is_worth_detail(), method='two_censuses') }}
union all
{{ finding('warning', 'censuses_unsound',
    'The censuses of one sex show no believable level of mortality, and those of both together hold them. Give
    migration, and use the same boundary in both years.', 'judged', 'has_unsound_sex', method=method) }}
union all
{{ finding('warning', 'own_table_exists',
    'This population has a measured table for {own_start}-{own_end}, with an e0 of about {own_e0:0}. Prefer that to an
    estimate from its censuses.', 'judged', "verdict = 'own_table_exists'", method=method) }}
union all
{{ finding('warning', 'mostly_parents_table',
    'This is the table of {whole} for {anchor_start}-{anchor_end}, with e5 moved by {e5_difference:1} years: a fifth of
    the difference that the censuses show, since most of that is migration. Give its own deaths or child mortality.',
    'judged', "verdict = 'mostly_parents_table'", method=method) }}
union all
{{ finding('warning', 'child_mortality_modelled',
    'This is the table of {whole} for {anchor_start}-{anchor_end}, with e5 moved by {e5_difference:1} years. The censuses
    say nothing of deaths under 5, which are moved by a model. Give child mortality for a better table.',
    'judged', "verdict = 'child_mortality_modelled'", method=method) }}
