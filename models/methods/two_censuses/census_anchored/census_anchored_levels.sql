-- How far each population's e5 lies from its anchor's: b times the difference that their censuses show. That is taken
-- from the projection's totals 40+, 45+ and 50+, which migration touches least; a change of coverage that the two share
-- cancels. b = 0.47 was fitted on large states. In smaller areas and in rural or urban parts most of it is migration.
with

signals as (
    select
        population_id,
        avg(e5) as census_e5
    from {{ ref('projection_expectancies') }}
    where age_from >= 40
    group by population_id
    having count(*) = 3
),

anchors as (
    select
        anchors.population_id,
        anchors.whole_id,
        anchors.steps_up,
        anchors.has_own_residence,
        anchors.source,
        anchors.years_away,
        min(anchors.period_start) as anchor_start,
        max(anchors.period_end) as anchor_end
    from {{ ref('census_anchored__eligible') }} as eligible
    inner join {{ ref('census_anchors') }} as anchors on eligible.population_id = anchors.population_id
    where eligible.obstacle is null
    group by all
)

select
    anchors.*,
    periods.sex,
    own.census_e5,
    whole.census_e5 as whole_census_e5,
    periods.is_large_area and anchors.steps_up = 1 as has_strong_signal,
    case when has_strong_signal then 0.47e0 else 0.2e0 end as census_weight,
    census_weight * (own.census_e5 - whole.census_e5) as e5_difference
from anchors
inner join {{ ref('intercensal_periods') }} as periods on anchors.population_id = periods.population_id
inner join signals as own on anchors.population_id = own.population_id
inner join signals as whole on anchors.whole_id = whole.population_id
