-- The totals that sums of counts cannot give: those with a part whose table comes from rates or a model, or
-- corrects its deaths. The two sexes can do without counts of people; other parts cannot.
with

totals as (select * from {{ ref('total_parts') }}),

beyond_counts as (
    select population_id from {{ ref('input_owners') }}
    where input_table in ('life_tables', 'indicators', 'children')
    union all
    select population_id from {{ ref('chosen_completeness') }}
),

parts as (
    select
        totals.total_id as population_id,
        totals.total_id in (
            select sums.total_id from totals as sums
            where sums.input_table = 'deaths'
        ) as has_deaths,
        parts.population_id in (select beyond_counts.population_id from beyond_counts) as is_beyond_counts,
        parts.population_id in (select people.population_id from {{ ref('combined_people') }} as people) as has_people,
        totals.area = parts.area and coalesce(totals.parent_area, '') = coalesce(parts.parent_area, '')
        and totals.residence = parts.residence and totals.period_end = parts.period_end
        and totals.period_start = parts.period_start as differs_only_in_sex,
        concat_ws(', ', parts.area, parts.residence, parts.period, parts.sex) as label
    from totals
    inner join {{ ref('populations') }} as parts on totals.part_base_id = parts.base_id and parts.scenario = 'base'
    anti join {{ ref('rejected_populations') }} as rejected on totals.total_id = rejected.population_id
    where
        totals.input_table = 'life_table'
        and totals.total_id not in (
            select sums.total_id from totals as sums
            where sums.input_table = 'children'
        )
)

select
    population_id,
    'combined' as method,
    cast(null as string) as variant,
    case when not min(has_people) and not min(differs_only_in_sex) then 'total_needs_people' end as obstacle,
    min(has_people) as is_by_people,
    max(has_deaths) as has_summed_deaths,
    min(case when not has_people then label end) as uncounted_part
from parts
group by population_id
having not max(has_deaths) or max(is_beyond_counts)
