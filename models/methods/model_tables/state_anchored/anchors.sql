-- The departures of every anchor that may be wanted: of the tables in the input, and the shipped ones.
{% set keys = ['source', 'dataset', 'scenario', 'parent_area', 'area', 'residence', 'period_start', 'period_end'] %}
with

wanted as (
    select * from {{ ref('populations') }}
    where area in (select places.anchor_area from {{ ref('anchor_places') }} as places)
),

given as ({{ anchor_departures('wanted') }}),

pooled as (
    select
        'given' as source,
        population_id,
        dataset,
        scenario,
        nullif(parent_area, 'India') as parent_area,
        area,
        residence,
        period_start,
        period_end,
        sex,
        measure,
        age,
        departure
    from given
    union all
    select
        'shipped' as source,
        null as population_id,
        null as dataset,
        'base' as scenario,
        null as parent_area,
        area,
        residence,
        period_start,
        period_end,
        sex,
        measure,
        age,
        departure
    from {{ ref('srs_anchors') }}
),

closed as (
    select
        *,
        max(age) over (partition by {{ keys | join(', ') }}, sex) as open_age,
        max(sex = 'both') over (partition by {{ keys | join(', ') }}) as has_both
    from pooled
),

all_sexes as (
    select
        {{ keys | join(', ') }},
        sex,
        population_id,
        open_age,
        measure,
        age,
        departure
    from closed
    union all
    -- Without a table for both sexes, the mean of the two.
    select
        {{ keys | join(', ') }},
        'both' as sex,
        null as population_id,
        open_age,
        measure,
        age,
        avg(departure) as departure
    from closed
    where not has_both
    group by {{ keys | join(', ') }}, open_age, measure, age
    having count(*) = 2
)

select
    *,
    {{ id_of(keys + ['sex']) }} as anchor_id
from all_sexes
