-- Children added up. Sons and daughters have the same mothers, who count once.
select
    total_id,
    age as mother_age,
    {{ checked_sum('women / case when is_one_sex then 2 else 1 end') }} as women,
    {{ checked_sum('total_cells.children_ever_born') }} as children_ever_born,
    {{ checked_sum('coalesce(children_dead, total_cells.children_ever_born - children_surviving)') }} as children_dead,
    max(max(total_cells.census_date)) over (partition by total_id) as census_date,
    {{ faults_of_cells() }}
from {{ ref('total_cells') }} as total_cells
where input_table = 'children'
group by total_id, age
