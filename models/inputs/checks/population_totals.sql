-- One row for each population table: its totals, and what it says about itself.
select
    population_id,
    count(population) > 0 as is_count,
    sum(case when age is not null then coalesce(population, population_percent) end) as stated,
    coalesce(sum(case when age is null then coalesce(population, population_percent) end), 0) as ageless,
    {{ is_their_total('ageless', 'stated') }} as has_total_row,
    case when has_total_row then 0 else ageless end as unstated,
    min(age) as first_age,
    max(case when coalesce(population, population_percent) is not null then age end) as open_age,
    count(case when coalesce(population, population_percent) is not null then age end) as group_count,
    coalesce(max(lower(keyed.source)), case when is_count then 'census' else 'survey' end) as source,
    max(census_date) as written_date,
    coalesce(max(keyed.new_sample), false) as new_sample,
    count(growth_differential) > 0 as has_growth_differentials,
    min(lower(keyed.source)) != max(lower(keyed.source))
    or min(census_date) != max(census_date)
    or min(keyed.new_sample) != max(keyed.new_sample) as contradicts_itself,
    min(keyed.file) as file,
    min(keyed.row_number) as row_number
from {{ ref('keyed_population') }} as keyed
group by population_id
