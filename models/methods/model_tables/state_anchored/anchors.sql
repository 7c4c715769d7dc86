-- The departures of every anchor that may be wanted: of the quotable tables in the input, and the shipped ones.
{% set keys = ['dataset', 'scenario', 'area_id', 'area', 'residence', 'period_start', 'period_end'] %}
with

lenders as (
    select distinct lender_id from {{ ref('lending_areas') }}
    where anchor_source != 'none'
),

wanted as (
    select
        populations.*,
        areas.area_id
    from {{ ref('populations') }} as populations
    inner join {{ ref('area_hierarchy') }} as areas on {{ same_area('populations', 'areas') }}
    where areas.area_id in (select lenders.lender_id from lenders)
),

-- A state may be written both with its country and without.
given as (
    select * from ({{ anchor_departures('wanted') }}) as departures
    qualify rank() over (partition by {{ keys | join(', ') }}, sex order by population_id) = 1
),

all_sexes as (
    select
        *,
        {{ id_of(keys + ['sex']) }} as anchor_id
    from ({{ with_both_sexes('given', keys) }}) as departures
)

select
    'given' as source,
    given.population_id,
    given.table_id,
    {% for column in keys + ['sex', 'measure', 'age', 'departure'] %}
        all_sexes.{{ column }},
    {% endfor %}
    all_sexes.anchor_id
from all_sexes
left join given on {{ same('all_sexes', 'given', keys + ['sex']) }} and given.measure = 'level'
union all
select
    'shipped' as source,
    null as population_id,
    null as table_id,
    null as dataset,
    'base' as scenario,
    area_id,
    area,
    residence,
    period_start,
    period_end,
    sex,
    measure,
    age,
    departure,
    anchor_id
from {{ ref('shipped_anchors') }}
where area_id in (select lenders.lender_id from lenders)
