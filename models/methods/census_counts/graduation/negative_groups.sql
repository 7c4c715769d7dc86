-- The groups in which a smoothing gives a negative count, or none.
select
    population_id,
    method,
    group_age,
    min(population) as lowest,
    sum(population) as smoothed_total,
    sum(greatest(population, 0)) as positive_total,
    sum(counted) as counted_total
from {{ ref('unrepaired_counts') }}
group by population_id, method, group_age
having min(population) < 0 or count(population) < count(*)
