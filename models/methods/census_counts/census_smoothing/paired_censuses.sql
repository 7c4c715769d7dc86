-- Both censuses of each pair (census 1 and 2), in five-year groups where their ages allow it.
-- They are smoothed as census_smoothing asks only if both can be: survival ratios need the two treated alike.
with

members as (
    select
        choices.*,
        count(requests.method) over (partition by choices.population_id) = 2 as is_smoothed
    from {{ ref('census_smoothing_choices') }} as choices
    left join {{ ref('smoothing_requests') }} as requests
        on choices.census_id = requests.population_id and choices.method = requests.method and requests.obstacle is null
),

counts as (
    select
        members.population_id,
        members.census,
        counted.age,
        counted.population
    from members
    inner join {{ ref('input_population') }} as counted on members.census_id = counted.population_id
    where not members.is_smoothed
    union all
    select
        members.population_id,
        members.census,
        smoothed.age,
        smoothed.population
    from members
    inner join {{ ref('smoothed_counts') }} as smoothed
        on members.census_id = smoothed.population_id and members.method = smoothed.method
    where members.is_smoothed
),

grouped as (
    select
        population_id,
        census,
        min(counts.age) as age,
        sum(population) as population
    from counts
    group by population_id, census, {{ five_year_group('counts.age') }}
)

select
    *,
    lead(age) over (partition by population_id, census order by age) - age as age_width
from grouped
