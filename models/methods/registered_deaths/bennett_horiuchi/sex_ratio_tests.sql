-- The sex ratio at birth that a male and a female estimate imply between them. A sound pair gives about 105.
with

assumptions as (select * from {{ ref('bennett_horiuchi_assumptions') }}),

given_ratios as (
    select
        populations.sexes_id,
        avg(indicators.males_per_100_females) as males_per_100_females
    from {{ ref('input_indicators') }} as indicators
    inner join {{ ref('populations') }} as populations on indicators.population_id = populations.population_id
    group by populations.sexes_id
),

pairs as (
    select
        assumptions.sexes_id,
        estimates.variant,
        estimates.growth_rule,
        max(case when assumptions.sex = 'male' then estimates.birth_rate_young end)
        / max(case when assumptions.sex = 'female' then estimates.birth_rate_young end) as birth_rate_ratio,
        100 * max(case when assumptions.sex = 'male' then ages.total_population end)
        / max(case when assumptions.sex = 'female' then ages.total_population end) as counted_ratio
    from {{ ref('bennett_horiuchi_estimates') }} as estimates
    inner join assumptions on estimates.population_id = assumptions.population_id
    inner join {{ ref('bennett_horiuchi_ages') }} as ages
        on estimates.population_id = ages.population_id and ages.age = 0
    group by assumptions.sexes_id, estimates.variant, estimates.growth_rule
)

select
    assumptions.population_id,
    pairs.variant,
    pairs.growth_rule,
    pairs.birth_rate_ratio * coalesce(given_ratios.males_per_100_females, pairs.counted_ratio) as sex_ratio_at_birth
from pairs
inner join assumptions on pairs.sexes_id = assumptions.sexes_id and assumptions.sex != 'both'
left join given_ratios on pairs.sexes_id = given_ratios.sexes_id
