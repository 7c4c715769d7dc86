-- Which of a population's tables from deaths stands for it. `spliced` does where the children's deaths fall short of
-- the mortality given by more than a tenth and by more than chance; else `adjusted` where its completeness is applied;
-- else `recorded`. A sound estimate whose limits reach 1 is applied all the same if the expected table bears it out,
-- by finding the recorded table unbelievable. The others are set aside, under a code of the seed problem_codes.
with

tables as (
    select * from {{ ref('observed_levels') }}
    where method = 'death_rates'
),

applied as (
    select chosen.population_id
    from {{ ref('chosen_completeness') }} as chosen
    inner join tables on chosen.population_id = tables.population_id and tables.variant = 'recorded'
    left join {{ ref('reference_levels') }} as expected on chosen.population_id = expected.population_id
    where
        chosen.is_applied
        or (chosen.failure is null and chosen.completeness < 0.9e0 and tables.e5 - expected.e5 > 3 * expected.e5_error)
),

shortfalls as (
    select
        splices.population_id,
        splices.adult_variant,
        case when splices.is_infant_only then splices.infant_q else splices.under_five_q end as given_q,
        coalesce(case when splices.is_infant_only then tables.infant_q else tables.under_five_q end, 0) as own_q,
        sqrt(coalesce(given_q / nullif(counts.births, 0), 0) + power(given_q * coalesce(splices.relative_se, 0), 2))
            as standard_error,
        tables.e0 is null or (own_q < 0.9e0 * given_q and given_q - own_q > 1.96e0 * standard_error) as is_short
    from {{ ref('splices') }} as splices
    inner join tables on splices.population_id = tables.population_id and splices.adult_variant = tables.variant
    left join {{ ref('counted_totals') }} as counts on splices.population_id = counts.population_id
),

preferences as (
    select
        tables.table_id,
        tables.population_id,
        tables.method,
        tables.variant,
        tables.e0,
        applied.population_id is not null as is_applied,
        case when shortfalls.is_short then 'spliced' when is_applied then 'adjusted' else 'recorded' end
            as preferred_variant,
        tables.variant = 'adjusted' or (tables.variant = 'spliced' and shortfalls.adult_variant = 'adjusted')
            as is_adjusted
    from tables
    left join shortfalls on tables.population_id = shortfalls.population_id
    left join applied on tables.population_id = applied.population_id
),

corrected as (
    select * from preferences
    where variant = preferred_variant and variant != 'recorded'
)

select
    preferences.table_id,
    preferences.population_id,
    preferences.method,
    preferences.variant,
    preferences.is_adjusted,
    preferences.is_applied as is_completeness_applied,
    case
        when preferences.variant = preferences.preferred_variant then null
        when preferences.variant = 'spliced' or (preferences.variant = 'adjusted' and not preferences.is_applied)
            then 'correction_not_needed'
        when preferences.e0 - corrected.e0 > 2 then 'far_from_corrected'
        else 'correction_preferred'
    end as set_aside_as
from preferences
left join corrected on preferences.population_id = corrected.population_id
