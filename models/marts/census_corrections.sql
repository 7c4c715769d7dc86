-- Each census count before and after its corrections for overcount, displacement and migration.
select
    {{ key_columns() }},
    case when steps.census = 1 then populations.period_start else populations.period_end end as census_year,
    cast(steps.age as int) as age,
    cast(steps.age_width as int) as age_width,
    steps.uncorrected_population,
    steps.overcount,
    steps.displaced,
    steps.given_migrants,
    steps.immigrants,
    steps.emigrants,
    steps.net_migrants,
    steps.population as corrected_population,
    case when fresh.has_flows then fresh.immigration_rate end as immigration_rate,
    case when fresh.has_flows then fresh.emigration_rate end as emigration_rate,
    case when fresh.immigrants != 0 then steps.survival_factor end as immigrant_survival
from {{ ref('census_correction_steps') }} as steps
inner join {{ ref('populations') }} as populations on steps.population_id = populations.population_id
left join {{ ref('fresh_migration') }} as fresh on steps.population_id = fresh.population_id and steps.census = 2
where steps.is_usable
order by {{ key_columns() }}, steps.census, steps.age
