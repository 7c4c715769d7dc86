-- The share of each cohort of the first census that the second counts: as counted, corrected and smoothed.
select
    {{ key_columns() }},
    cohorts.age,
    cohorts.age_width,
    cohorts.first_population,
    cohorts.second_population,
    cohorts.survival_ratio,
    cohorts.corrected_ratio as corrected_survival_ratio,
    case when smoothed.age is null then cohorts.corrected_ratio else smoothed.smoothed_ratio end
        as adjusted_survival_ratio,
    smoothed.pass_count as smoothing_passes
from {{ ref('census_cohorts') }} as cohorts
inner join {{ ref('populations') }} as populations on cohorts.population_id = populations.population_id
left join {{ ref('smoothed_survival_ratios') }} as smoothed
    on cohorts.population_id = smoothed.population_id and cohorts.age = smoothed.age
order by {{ key_columns() }}, cohorts.age
