-- Corrections that fail, that rest on a default, or that reach no pair of censuses.
with

steps as (select * from {{ ref('census_correction_steps') }}),

pairs as (select * from {{ ref('census_pairs') }}),

later_censuses as (
    select
        population_id,
        max(steps.has_immigrant_shares) as has_immigrant_shares,
        max(steps.survival_factor) as survival_factor,
        max(given_migrants != 0) as has_net_migrants
    from steps
    where census = 2 and is_usable
    group by population_id
),

flows as (
    select
        later_censuses.*,
        fresh.immigrants,
        fresh.emigrants,
        fresh.has_flows,
        fresh.lacks_male_share
    from later_censuses
    left join {{ ref('fresh_migration') }} as fresh on later_censuses.population_id = fresh.population_id
),

overdrawn as (
    select * from steps
    where
        population < 0 and population_id not in (
            select fresh.population_id from {{ ref('fresh_migration') }} as fresh
            where fresh.fault is not null
        )
),

unpaired_migration as (
    select * from ({{ accepted_rows('keyed_migration') }}) as given
    where population_id not in (select pairs.population_id from pairs)
),

unpaired_parameters as (
    select * from {{ ref('input_parameters') }} as given
    where
        method = 'census_corrections' and population_id not in (select pairs.population_id from pairs)
        and not exists (
            select 1 from {{ ref('census_correction_figures') }} as figures
            where figures.shared_id = given.population_id
        )
),

unpaired_shares as (
    select * from ({{ accepted_rows('keyed_population') }}) as given
    where true_share is not null and population_id not in (select pairs.first_census_id from pairs)
)

{% set remedy = 'Give it under the area, residence and sex of two accepted censuses,
    and the period between them (as 2001-11).' %}
{{ finding('error', 'corrections_failed', 'The censuses cannot be corrected: {fault}.',
    ref('fresh_migration'), 'fault is not null') }}
union all
{{ finding('error', 'negative_corrected_count',
    'The later census has {uncorrected_population:0} people in the group at age {age}, fewer than the
    {uncorrected_population - population:0} net migrants to be taken from it. Check their unit, sign and age groups.',
    'overdrawn', age='age', once=true) }}
union all
{{ finding('warning', 'unpaired_migration', 'This migration matches no pair of censuses, so it is not used. ' ~ remedy,
    'unpaired_migration', located=true, once=true) }}
union all
{{ finding('warning', 'unused_correction',
    'The parameter {parameter} matches no pair of censuses, so it is not used. ' ~ remedy,
    'unpaired_parameters', located=true, once=true) }}
union all
{{ finding('warning', 'unused_correction',
    'true_share is not used, because it corrects only the first census of a pair. Add the next census, or remove the column.',
    'unpaired_shares', located=true, once=true) }}
union all
{{ finding('warning', 'unused_correction',
    'immigrant_share is not used, because there are no immigrants to share out. Give their lifetime stocks or immigration_rate.',
    'flows', 'has_immigrant_shares and coalesce(immigrants, 0) = 0') }}
union all
{{ finding('warning', 'immigrant_ages_assumed',
    'The {immigrants:0} immigrants are given the ages of the residents, though migrants are mostly young adults. Give
    immigrant_share by age in the migration table.', 'flows', 'immigrants != 0 and not has_immigrant_shares') }}
union all
{{ finding('warning', 'immigrant_sexes_assumed',
    'Immigrants are given the sex ratio of the residents. Give the parameter male_share_of_immigrants.', 'flows', 'lacks_male_share') }}
union all
{{ finding('warning', 'immigrant_survival_assumed',
    'All {immigrants:0} immigrants are taken to be alive at the later census. Give the parameter immigrant_survival, or supply a
    life table from birth for this area or for the one that the setting immigrant_life_table names.',
    'flows', 'immigrants != 0 and survival_factor is null') }}
union all
{{ finding('warning', 'migrant_stock_fell',
    'The lifetime stocks imply {immigrants:0} immigrants and {emigrants:0} emigrants. A negative number is used as a return
    flow; check that the stocks are in persons and in the order of the censuses.', 'flows', 'least(immigrants, emigrants) < 0') }}
union all
{{ finding('warning', 'migration_given_twice',
    'Both net_migrants and lifetime stocks or rates are taken from the later census. If they count the same people, keep one.',
    'flows', 'has_net_migrants and has_flows') }}
