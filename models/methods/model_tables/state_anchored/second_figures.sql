-- What adult mortality, or else a crude death rate, says of adults, where child mortality is given and e0 is not.
-- Adult mortality is met, along the pattern of Wilmoth's k, if a plausible k does so.
-- A crude rate implies one factor on the rates from age 5. It is weighed against the anchor, each by the inverse of its
-- variance, and refused if the factor is above 2, or further below 1 than 2.5 standard deviations.
-- It is then refused for the other sex and for both too, or their tables would differ by their treatment.
{% set e5_per_factor = 0.17 %} {# ln e5 falls by about this when the log of the factor rises by 1. #}
with

entries as (
    select * from {{ ref('model_entries') }}
    where e0 is null and coalesce(adult_q, crude_rate) is not null
),

schedules as (
    select
        schedules.*,
        schedules.k_loading as loading,
        entries.adult_q,
        entries.crude_rate
    from {{ ref('anchored_schedules') }} as schedules
    inner join entries on schedules.population_id = entries.population_id
),

adults as ({{ shifts_to_adult_mortality('schedules') }}),

crude_schedules as (
    select * from schedules
    where
        adult_q is null
        and population_id in (select nearest.population_id from {{ ref('nearest_people') }} as nearest)
),

crude_tables as ({{ life_table_columns('crude_schedules', 'population_id') }}),

expected as (
    select
        population_id,
        max(years_apart) as years_apart,
        sum(people * mx) / sum(people) as crude_rate,
        sum(case when age >= 5 then people * mx end) / sum(people) as from_five
    from ({{ with_people('crude_tables') }}) as peopled
    group by population_id
),

compared as (
    select
        entries.population_id,
        populations.sexes_id,
        entries.crude_rate,
        expected.crude_rate as expected_rate,
        greatest(1 + (entries.crude_rate - expected.crude_rate) / nullif(expected.from_five, 0), 1e-3)
            as implied_factor,
        {{ anchored_variance('choices', 'errors') }} / power({{ e5_per_factor }}e0, 2) as anchor_variance,
        -- A rate is allowed an error of 5%, and 1.5% for each year that the age distribution is out of date.
        (power(0.05e0, 2) + power(0.015e0 * expected.years_apart, 2))
        * power(expected.crude_rate / nullif(expected.from_five, 0), 2) as rate_variance
    from entries
    inner join {{ ref('anchored_positions') }} as positions on entries.population_id = positions.population_id
    inner join {{ ref('anchor_choices') }} as choices on entries.population_id = choices.population_id
    inner join {{ ref('anchor_errors') }} as errors on positions.given_measure = errors.entry and errors.age = 5
    inner join {{ ref('populations') }} as populations on entries.population_id = populations.population_id
    left join expected on entries.population_id = expected.population_id
    where entries.adult_q is null
),

weighed as (
    select
        *,
        ln(implied_factor) / sqrt(anchor_variance + rate_variance) as deviations,
        expected_rate is not null and (implied_factor > 2 or deviations < -2.5e0) as is_unbelievable,
        -- Deaths are missed and seldom invented, so a low rate is trusted less the lower it is.
        anchor_variance / (anchor_variance + rate_variance + power(0.3e0 * least(ln(implied_factor), 0e0), 2)) as trust
    from compared
),

judged as (
    select
        *,
        case
            when expected_rate is null then 'no_age_distribution'
            when is_unbelievable then 'crude_rate_not_used'
            when max(is_unbelievable) over (partition by sexes_id) then 'other_sex_not_used'
        end as obstacle
    from weighed
)

select
    population_id,
    'crude_death_rate' as figure,
    crude_rate as given,
    expected_rate as expected,
    obstacle,
    case when obstacle is null then trust else 0e0 end as weight,
    case when obstacle is null then trust * ln(implied_factor) end as shift
from judged
union all
select
    population_id,
    'adult_mortality' as figure,
    adult_q as given,
    expected_q as expected,
    case when shift is null then 'adult_mortality_not_used' end as obstacle,
    case when shift is null then 0e0 else 1e0 end as weight,
    shift
from adults
