-- The parameters that reach each pair of censuses: its own, and as shared_* those given for both sexes together.
{% set names = census_correction_parameters() | list %}
with

populations as (select * from {{ ref('populations') }}),

given as (
    select
        population_id,
        {% for name in names %}
            max(case when lower(parameter) = '{{ name }}' then value end) as {{ name }},
        {% endfor %}
        population_id in (select rejected.population_id from {{ ref('rejected_populations') }} as rejected)
            as is_rejected
    from {{ ref('keyed_parameters') }}
    where lower(method) = 'census_corrections'
    group by population_id
),

shared as (
    select
        given.*,
        sexes.population_id as pair_id
    from given
    inner join populations as together on given.population_id = together.population_id and together.sex = 'both'
    inner join populations as sexes
        on
            {{ same('together', 'sexes', ['dataset', 'area', 'residence', 'period_start', 'period_end']) }}
            and together.parent_area is not distinct from sexes.parent_area
            and together.scenario in (sexes.scenario, 'base')
            and sexes.sex != 'both'
    qualify row_number() over (partition by sexes.population_id order by together.scenario = 'base') = 1
),

displaced as (
    select
        population_id,
        sum(displaced) as displaced
    from {{ ref('migrants_by_census_age') }}
    group by population_id
)

select
    pairs.population_id,
    populations.sexes_id,
    populations.sex,
    pairs.years_apart,
    pairs.first_total,
    pairs.second_total - coalesce(displaced.displaced, 0) as second_residents,
    {% for name in names %}
        own.{{ name }},
        shared.{{ name }} as shared_{{ name }},
    {% endfor %}
    shared.population_id as shared_id,
    coalesce(shared.is_rejected, false) as is_shared_rejected
from {{ ref('census_pairs') }} as pairs
inner join populations on pairs.population_id = populations.population_id
left join given as own on pairs.population_id = own.population_id
left join shared on pairs.population_id = shared.pair_id
left join displaced on pairs.population_id = displaced.population_id
where own.population_id is not null or shared.population_id is not null
