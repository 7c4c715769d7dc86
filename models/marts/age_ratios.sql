-- Each five-year group against its neighbours, and males against females, for each way of grouping the ages.
select
    {{ key_columns() }},
    ratios.age_grouping,
    ratios.age,
    ratios.population,
    ratios.age_ratio,
    ratios.sex_ratio,
    ratios.masculinity_proportion,
    ratios.percent_excess_males
from {{ ref('grouping_ratios') }} as ratios
inner join {{ ref('populations') }} as populations on ratios.population_id = populations.population_id
order by {{ key_columns() }}, ratios.age_grouping, ratios.age
