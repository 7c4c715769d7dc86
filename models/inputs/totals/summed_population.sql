-- People added up. Over several years it is their mean, and no longer a census.
select
    total_id,
    age,
    {{ confirmed_width() }} as age_width,
    {{ checked_sum('population') }} / max(year_count) as population,
    case
        when max(year_count) > 1 then 'estimate'
        else max(max(nullif(lower(total_cells.source), 'census'))) over total
    end as source,
    case when max(year_count) = 1 then max(max(total_cells.census_date)) over total end as census_date,
    max(max(total_cells.new_sample)) over total as new_sample,
    {{ faults_of_cells() }}
from {{ ref('total_cells') }} as total_cells
where input_table = 'population'
group by total_id, age
window total as (partition by total_id)
