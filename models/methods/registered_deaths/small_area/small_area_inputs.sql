-- Each population that has a standard, with its counts as lists for the kernels.
with

listed as (
    select
        population_id,
        {{ ordered_list('cast(age as double)', 'age') }} as ages,
        {{ ordered_list('deaths', 'age') }} as deaths,
        {{ ordered_list('exposure', 'age') }} as exposure
    from {{ ref('small_area_counts') }}
    group by population_id
)

select
    listed.*,
    {{ id_of(['eligible.standard_id', 'listed.ages']) }} as grid_id,
    eligible.standard_id,
    eligible.standard,
    eligible.prior_id,
    eligible.deaths as total_deaths,
    case when eligible.is_adjusted then 'adjusted' else 'recorded' end as variant
from {{ ref('small_area__eligible') }} as eligible
inner join listed on eligible.population_id = listed.population_id
where eligible.obstacle is null
