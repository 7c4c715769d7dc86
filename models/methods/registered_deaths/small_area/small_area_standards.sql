-- The standards in use, as deaths and years lived by age. counted_deaths are the real deaths behind them, if known.
with

eligible as (select * from {{ ref('small_area__eligible') }}),

used as (
    select distinct standard_id from eligible
    where obstacle is null
),

pool_members as (
    {% for pool in ['siblings_id', 'all_areas_id'] %}
        select
            {{ pool }} as standard_id,
            population_id,
            deaths
        from eligible
        where is_pooled and {{ pool }} in (select used.standard_id from used)
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

-- A pool has the age groups of its area with most deaths. Each other area adds to those of them that it has too.
leaders as (
    select * from pool_members
    qualify row_number() over (partition by standard_id order by deaths desc, population_id asc) = 1
),

age_groups as (
    select
        pool_members.standard_id,
        counts.age,
        sum(counts.deaths) as deaths,
        sum(counts.exposure) as years_lived,
        sum(counts.deaths) as counted_deaths
    from pool_members
    inner join leaders on pool_members.standard_id = leaders.standard_id
    inner join {{ ref('small_area_counts') }} as counts on pool_members.population_id = counts.population_id
    group by pool_members.standard_id, counts.age, counts.next_age
    having bool_or(counts.population_id = leaders.population_id)
    union all
    select
        used.standard_id,
        ages.age,
        ages.dx as deaths,
        ages.person_years as years_lived,
        case when tables.method = 'death_rates' then counts.deaths end as counted_deaths
    from used
    inner join {{ ref('quotable_observed_tables') }} as tables on used.standard_id = tables.table_id
    inner join {{ ref('observed_table_ages') }} as ages on tables.table_id = ages.table_id
    left join {{ ref('small_area_counts') }} as counts
        on tables.population_id = counts.population_id and ages.age = counts.age
    union all
    select
        used.standard_id,
        shipped.age,
        shipped.lx * shipped.qx as deaths,
        shipped.lx * shipped.qx / shipped.mx as years_lived,
        null as counted_deaths
    from used
    inner join {{ ref('shipped_life_tables') }} as shipped on used.standard_id = {{ shipped_standard_id('shipped') }}
)

select
    standard_id,
    {{ ordered_list('cast(age as double)', 'age') }} as ages,
    {{ ordered_list('deaths', 'age') }} as deaths,
    {{ ordered_list('years_lived', 'age') }} as years_lived,
    {{ ordered_list('counted_deaths', 'age') }} as counted_deaths
from age_groups
group by standard_id
