-- Life expectancy at each age straight from two censuses (Preston and Bennett 1983), and the model level it implies.
select
    {{ key_columns() }},
    ages.family,
    ages.age,
    ages.mean_population,
    ages.growth_rate,
    ages.person_years as stationary_population,
    ages.ex,
    case when not ages.is_held then ages.level end as level
from {{ ref('preston_bennett_ages') }} as ages
inner join {{ ref('populations') }} as populations on ages.population_id = populations.population_id
order by {{ key_columns() }}, ages.age
