-- Every smoothing, with its negative counts repaired. The group keeps its smoothed total: single years share it as
-- their positive values do, five-year groups as they were counted. A group with no positive total keeps its counts.
{{ config(materialized='ephemeral') }}
select
    unrepaired.population_id,
    unrepaired.method,
    cast(unrepaired.age as int) as age,
    unrepaired.age_width,
    case
        when negative.group_age is null then unrepaired.population
        when not coalesce(negative.smoothed_total > 0, false) then unrepaired.counted
        when unrepaired.age_width = 5 and negative.counted_total > 0
            then negative.smoothed_total * unrepaired.counted / negative.counted_total
        else negative.smoothed_total * greatest(unrepaired.population, 0) / negative.positive_total
    end as population,
    negative.group_age is not null as repaired
from {{ ref('unrepaired_counts') }} as unrepaired
left join {{ ref('negative_groups') }} as negative
    on {{ same('unrepaired', 'negative', ['population_id', 'method', 'group_age']) }}
