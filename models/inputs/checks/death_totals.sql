-- One row for each deaths table: its totals, and the years that it covers.
select
    population_id,
    sum(case when age is not null then deaths end) as stated_deaths,
    coalesce(sum(case when age is null then deaths end), 0) as ageless_deaths,
    sum(case when age is not null then population end) as stated_population,
    coalesce(sum(case when age is null then population end), 0) as ageless_population,
    {{ is_their_total('ageless_deaths', 'stated_deaths') }}
    or {{ is_their_total('ageless_population', 'stated_population') }} as has_total_row,
    case when has_total_row then 0 else ageless_deaths end as unstated_deaths,
    case when has_total_row then 0 else ageless_population end as unstated_population,
    coalesce(
        max(case when deaths is not null and population is not null then age end),
        max(case when deaths is not null then age end)
    ) as last_filled_age,
    coalesce(max(keyed.years), 1) as years,
    count(keyed.years) > 0 as has_years,
    min(keyed.years) != max(keyed.years) as years_differ,
    min(keyed.file) as file,
    min(keyed.row_number) as row_number
from {{ ref('keyed_deaths') }} as keyed
group by population_id
