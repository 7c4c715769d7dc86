-- One row for each deaths table: its totals, and the years that it covers.
select
    population_id,
    sum(case when age is not null then deaths end) as stated_deaths,
    coalesce(sum(case when age is null then deaths end), 0) as unstated_deaths,
    sum(case when age is not null then population end) as stated_population,
    coalesce(sum(case when age is null then population end), 0) as unstated_population,
    coalesce(max(keyed.years), 1) as years,
    min(keyed.years) != max(keyed.years) as years_differ,
    min(keyed.file) as file,
    min(keyed.row_number) as row_number
from {{ ref('keyed_deaths') }} as keyed
group by population_id
