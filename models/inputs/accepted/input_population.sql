-- People by age, with those of unstated age spread pro rata. Percentages where the table has no counts.
select
    keyed.population_id,
    cast(keyed.age as int) as age,
    case when keyed.age < distributions.open_age then cast(keyed.age_width as int) end as age_width,
    coalesce(keyed.population, keyed.population_percent) as stated_population,
    {{ pro_rata('stated_population', 'distributions.stated', 'distributions.unstated') }} as population,
    keyed.growth_differential
from {{ ref('keyed_population') }} as keyed
inner join {{ ref('age_distributions') }} as distributions on keyed.population_id = distributions.population_id
where keyed.age <= distributions.open_age
