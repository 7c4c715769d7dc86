-- Which table each census_anchored table was made from, and how far the censuses moved it.
select
    {{ key_columns() }},
    wholes.area as anchor_area,
    wholes.residence as anchor_residence,
    levels.source as anchor_source,
    levels.anchor_start,
    levels.anchor_end,
    anchor_ages.ex as anchor_e5,
    levels.census_e5,
    levels.whole_census_e5 as anchor_census_e5,
    levels.census_weight,
    anchor_ages.ex + levels.e5_difference as e5
from {{ ref('census_anchored_levels') }} as levels
inner join {{ ref('populations') }} as populations on levels.population_id = populations.population_id
inner join {{ ref('populations') }} as wholes on levels.whole_id = wholes.population_id
left join {{ ref('census_anchor_ages') }} as anchor_ages
    on levels.population_id = anchor_ages.population_id and anchor_ages.age = 5
order by {{ key_columns() }}
