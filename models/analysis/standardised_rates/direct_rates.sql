{{ config(materialized='ephemeral') }}
-- Direct standardisation, on the ages that the data and the standard share: weights are summed, never split.
-- The rate is the sum of w D / P, and its variance the sum of w^2 D / P^2, taken on the deaths really counted.
with

bounds as (
    select
        age_groups.*,
        standard.share_above
    from {{ ref('rate_groups') }} as age_groups
    inner join {{ ref('analysed_tables') }} as tables on age_groups.population_id = tables.population_id
    inner join {{ ref('standard_ages') }} as standard
        -- As a `where`, starts_rate lets the engine first pair every table with every age of its standard.
        on
            case when age_groups.starts_rate then tables.standard end = standard.standard
            and age_groups.age = standard.age
),

merged as (
    select
        population_id,
        cause,
        age,
        (lead(age) over ages) - age as merged_width,
        {{ within_group('share_above') }} / nullif({{ within_group('person_years_above') }}, 0) as weight_per_person,
        {{ within_group('deaths_above') }} as merged_deaths,
        {{ within_group('counted_above') }} as merged_count
    from bounds
    window ages as (partition by population_id, cause order by age)
)

select
    population_id,
    cause,
    min(age) as first_age,
    max(age) as open_age,
    max(merged_width) as widest_group,
    sum(weight_per_person * merged_deaths) as rate,
    sum(weight_per_person * merged_count) as counted_rate,
    sum(weight_per_person * weight_per_person * merged_count) as counted_variance
from merged
group by population_id, cause
