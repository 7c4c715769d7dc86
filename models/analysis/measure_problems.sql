-- Nobody asks for standardised_rates and lifespan, so each of their weaknesses is one warning for the whole build, and
-- is told for each population in their column `note`.
with

skipped as (
    select
        cast(null as bigint) as population_id,
        count(*) as skipped_count,
        max(population_count) as population_count,
        max(health_population_limit) as population_limit
    from {{ ref('measure_requests') }}
    where is_over_limit
),

weak as (
    select
        cast(null as bigint) as population_id,
        count(case when first_age > 0 then 1 end) as without_birth,
        count(case when first_age = 0 and open_age < 75 then 1 end) as open_early
    from {{ ref('analysed_tables') }}
)

{{ finding('warning', 'health_measures_skipped',
    'standardised_rates and lifespan leave out {skipped_count} of the {population_count} populations, because the build
    is larger than health_population_limit ({population_limit}). Raise that setting, for all areas or for some.',
    'skipped', 'skipped_count > 0', method='standardised_rates') }}
union all
{{ finding('warning', 'measures_need_age_0',
    'standardised_rates and lifespan are mostly empty where the recommended table starts above age 0. Tables like that:
    {without_birth}.', 'weak', 'without_birth > 0', method='standardised_rates') }}
union all
{{ finding('warning', 'measures_open_early',
    'standardised_rates and lifespan are rough where the open group starts below 75, and do not compare with those of
    tables that go further. Tables like that: {open_early}; see the column note.',
    'weak', 'open_early > 0', method='standardised_rates') }}
