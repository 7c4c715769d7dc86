-- Each population with counts of deaths, and its standard: the first of these that exists.
--   parent      the quotable table of the area above, for the same period and sex
--   siblings    the pooled rates of five or more areas under one parent, with 1,000 deaths among them
--   all_areas   the pooled rates of the dataset's areas of its level: two or more, with 50 deaths among them
--   shipped     the shipped table of the area, or of the nearest above it, that is nearest in time
-- Deaths that are not believable are in no pool.
{% set peers = ['dataset', 'period_start', 'period_end', 'sex', 'scenario', 'depth'] %}
with

totals as (
    select
        population_id,
        min(age) as first_age,
        max(age) as open_age,
        sum(deaths) as deaths,
        max(is_adjusted) as is_adjusted
    from {{ ref('small_area_counts') }}
    group by population_id
    having sum(counted_exposure) > 0
),

placed as (
    select
        populations.*,
        areas.area_id,
        areas.above_id,
        areas.two_above_id,
        areas.depth
    from {{ ref('populations') }} as populations
    inner join {{ ref('area_hierarchy') }} as areas on {{ same_area('populations', 'areas') }}
),

unbelievable as (
    select distinct problems.population_id from {{ ref('level_problems') }} as problems
    inner join {{ ref('problem_codes') }} as codes on problems.code = codes.code
    where codes.bars_quoting
),

members as (
    select
        placed.*,
        totals.deaths,
        totals.is_adjusted,
        totals.first_age = 0 and totals.open_age >= 50 as has_all_ages,
        has_all_ages and unbelievable.population_id is null as is_pooled,
        {{ id_of(peers) }} as prior_id,
        {{ id_of(['prior_id', 'residence']) }} as all_areas_id,
        {{ id_of(['all_areas_id', 'above_id']) }} as siblings_id
    from totals
    inner join placed on totals.population_id = placed.population_id
    left join unbelievable on totals.population_id = unbelievable.population_id
),

parents_tables as (
    select
        members.population_id,
        tables.table_id
    from {{ ref('quotable_observed_tables') }} as tables
    inner join placed as parents on tables.population_id = parents.population_id
    inner join members
        on
            parents.area_id = members.above_id
            {% for key in ['dataset', 'period_start', 'period_end', 'sex'] %}
                and parents.{{ key }} = members.{{ key }}
            {% endfor %}
            and parents.residence in (members.residence, 'total')
            and parents.scenario in (members.scenario, 'base')
    where tables.first_age = 0 and tables.open_age >= 50
    qualify row_number() over (
        partition by members.population_id
        order by parents.scenario = 'base', parents.residence = 'total', tables.table_id
    ) = 1
),

pools as (
    select siblings_id as pool_id from members
    where is_pooled
    group by siblings_id
    having count(*) >= 5 and sum(deaths) >= 1000
    union all
    select all_areas_id as pool_id from members
    where is_pooled
    group by all_areas_id
    having count(*) >= 2 and sum(deaths) >= 50
),

pooled as (
    select
        members.*,
        parents_tables.table_id as parent_table_id,
        siblings.pool_id as siblings_pool_id,
        all_areas.pool_id as all_areas_pool_id,
        coalesce(parents_tables.table_id, siblings.pool_id, all_areas.pool_id) as given_standard_id
    from members
    left join parents_tables on members.population_id = parents_tables.population_id
    left join pools as siblings on members.siblings_id = siblings.pool_id
    left join pools as all_areas on members.all_areas_id = all_areas.pool_id
),

alone as (
    select * from pooled
    where given_standard_id is null
),

settings as ({{ settings_for('alone', texts=['anchor_source'], numbers=['anchor_max_years']) }}),

shipped_tables as (
    select
        alone.population_id,
        {{ shipped_standard_id('shipped') }} as shipped_id
    from alone
    inner join settings on alone.population_id = settings.population_id
    inner join {{ ref('shipped_levels') }} as shipped
        on
            alone.sex = shipped.sex
            and shipped.area_id in (alone.area_id, alone.above_id, alone.two_above_id)
            and shipped.residence in (alone.residence, 'total')
    where
        settings.anchor_source in ('best', 'shipped')
        and abs(shipped.midpoint - {{ period_midpoint('alone') }}) <= settings.anchor_max_years
    qualify row_number() over (
        partition by alone.population_id
        order by
            case shipped.area_id when alone.area_id then 0 when alone.above_id then 1 else 2 end,
            abs(shipped.midpoint - {{ period_midpoint('alone') }}),
            shipped.residence = 'total',
            shipped.midpoint
    ) = 1
)

select
    pooled.population_id,
    'small_area' as method,
    cast(null as string) as variant,
    coalesce(pooled.given_standard_id, shipped_tables.shipped_id) as standard_id,
    case
        when not pooled.has_all_ages then 'needs_all_ages'
        when standard_id is null then 'no_standard'
    end as obstacle,
    case
        when pooled.parent_table_id is not null then 'parent'
        when pooled.siblings_pool_id is not null then 'siblings'
        when pooled.all_areas_pool_id is not null then 'all_areas'
        when shipped_tables.shipped_id is not null then 'shipped'
    end as standard,
    pooled.prior_id,
    pooled.siblings_id,
    pooled.all_areas_id,
    pooled.is_pooled,
    pooled.deaths,
    pooled.is_adjusted
from pooled
left join shipped_tables on pooled.population_id = shipped_tables.population_id
