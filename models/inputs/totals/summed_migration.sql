-- Net migrants added up, each kind apart.
select
    total_id,
    kind,
    age,
    {{ confirmed_width() }} as age_width,
    {{ checked_sum('net_migrants', signed=true) }} as net_migrants,
    {{ faults_of_cells() }}
from {{ ref('total_cells') }} as total_cells
where input_table = 'migration'
group by total_id, kind, age
