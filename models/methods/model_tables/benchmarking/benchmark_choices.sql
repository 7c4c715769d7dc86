-- For each population to be benchmarked: its best quotable table, and the parent's that the siblings must add up to.
-- That is a quotable table in the input or a shipped one, of the same residence and sex, within 2.5 years.
-- The siblings that have counts of people must be two or more, and hold three quarters of the parent's known people.
with

placed as (
    select
        populations.*,
        areas.area_id,
        areas.area_above,
        areas.above_id,
        {{ period_midpoint('populations') }} as midpoint
    from {{ ref('populations') }} as populations
    inner join {{ ref('area_hierarchy') }} as areas on {{ same_area('populations', 'areas') }}
    where exists ({{ populations_to_benchmark() }})
),

asked as (
    select
        *,
        {{ id_of(['dataset', 'scenario', 'above_id', 'residence', 'sex', 'period_start', 'period_end']) }} as group_id
    from placed
    where above_id is not null and population_id in ({{ populations_to_benchmark() }})
),

offered as (
    {% for tables, condition in [('quotable_observed_tables', 'true'), ('estimated_tables', 'fault is null')] %}
        select
            table_id,
            population_id,
            method,
            variant
        from {{ ref(tables) }} as tables
        anti join {{ ref('barred_estimates') }} as barred on tables.table_id = barred.table_id
        where {{ condition }} and first_age = 0 and variant not like '%as_published%'
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

settings as ({{ settings_for('asked', texts=['recommend']) }}),

members as (
    select
        asked.*,
        offered.table_id as source_table_id,
        offered.method,
        offered.variant as source_variant,
        people.people_above as people,
        people.counted_in
    from asked
    inner join settings on asked.population_id = settings.population_id
    inner join offered on asked.population_id = offered.population_id
    left join {{ ref('methods') }} as methods
        on offered.method = methods.method and coalesce(methods.variant, offered.variant) = offered.variant
    left join {{ ref('nearest_people') }} as people
        on asked.population_id = people.population_id and people.age = 0 and people.is_count
    qualify row_number() over (
        partition by asked.population_id
        order by
            offered.method != settings.recommend, coalesce(methods.evidence_rank, 999), offered.method, offered.variant
    ) = 1
),

families as (
    select
        group_id,
        dataset,
        scenario,
        above_id,
        residence,
        sex,
        midpoint,
        count(people) as counted_areas,
        sum(people) as counted_people,
        max(counted_in) as counted_in
    from members
    group by group_id, dataset, scenario, above_id, residence, sex, midpoint
),

parents as (
    select
        tables.table_id,
        placed.dataset,
        placed.scenario,
        placed.area_id,
        placed.residence,
        placed.sex,
        placed.period_end,
        placed.midpoint
    from {{ ref('quotable_observed_tables') }} as tables
    inner join placed on tables.population_id = placed.population_id
    where tables.first_age = 0
    union all
    select
        null as table_id,
        null as dataset,
        'base' as scenario,
        area_id,
        residence,
        sex,
        period_end,
        midpoint
    from {{ ref('shipped_levels') }}
),

benchmarks as (
    select
        families.group_id,
        parents.table_id,
        parents.period_end
    from families
    inner join parents
        on families.above_id = parents.area_id and {{ same('families', 'parents', ['residence', 'sex']) }}
    where
        coalesce(parents.dataset, families.dataset) = families.dataset
        and parents.scenario in (families.scenario, 'base')
        and abs(families.midpoint - parents.midpoint) <= 2.5e0
    qualify row_number() over (
        partition by families.group_id
        order by
            abs(families.midpoint - parents.midpoint) asc,
            parents.table_id is null asc,
            parents.scenario = 'base' asc,
            parents.period_end desc,
            parents.table_id asc
    ) = 1
),

-- A parent's people are known from its own count, and from those of all the areas under it.
known_people as (
    {% for whole in ['area_id', 'above_id'] %}
        select
            families.group_id,
            sum(distributions.total) as people
        from families
        inner join placed
            on
                families.above_id = placed.{{ whole }} and families.counted_in = placed.period_start
                and {{ same('families', 'placed', ['dataset', 'scenario', 'residence']) }}
        inner join {{ ref('age_distributions') }} as distributions on placed.population_id = distributions.population_id
        where distributions.is_count and families.sex in (placed.sex, 'both')
        group by families.group_id, placed.period_end, placed.sex = 'both'
        union all
    {% endfor %}
    select
        asked.group_id,
        sum(people.people_above) as people
    from asked
    inner join {{ ref('nearest_people') }} as people
        on asked.population_id = people.population_id and people.age = 0 and people.is_count
    group by asked.group_id
),

shares as (
    select
        families.group_id,
        families.counted_areas,
        families.counted_people / nullif(max(known_people.people), 0) as counted_share
    from families
    left join known_people on families.group_id = known_people.group_id
    group by families.group_id, families.counted_areas, families.counted_people
)

select
    members.population_id,
    members.method,
    members.source_table_id,
    members.source_variant,
    members.group_id,
    members.area_above,
    members.above_id,
    members.residence,
    members.sex,
    members.people is not null as is_counted,
    benchmarks.table_id as parent_table_id,
    benchmarks.period_end as parent_period_end,
    shares.counted_share,
    case
        when benchmarks.group_id is null then 'no_benchmark'
        when shares.counted_areas < 2 then 'benchmark_needs_people'
        when shares.counted_share < 0.75e0 then 'benchmark_needs_all_areas'
    end as obstacle
from members
inner join shares on members.group_id = shares.group_id
left join benchmarks on members.group_id = benchmarks.group_id
