-- The counts behind each population's rates, which say how much is chance. Births are a fifth of the years under 5.
select
    population_id,
    sum(exposure / years) as people,
    sum(deaths) as all_deaths,
    sum(case when age < 5 then exposure end) / 5 as births,
    sum(case when age between 45 and 74 then deaths end) as deaths_45_to_74
from {{ ref('deaths_and_exposure') }}
group by population_id
