-- The smoothings wanted of each count of people. The obstacle is what a method needs and the ages do not give.
with

grids as (
    select
        counted.population_id,
        min(case when counted.age_width = 1 then null else counted.age end) as single_years_end,
        min(counted.age) as first_age,
        eligible.closed_groups
    from {{ ref('smoothed_population__eligible') }} as eligible
    inner join {{ ref('input_population') }} as counted on eligible.population_id = counted.population_id
    where eligible.obstacle is distinct from 'no_counts'
    group by counted.population_id, eligible.closed_groups
),

settings as ({{ settings_for('grids', ['smoothings', 'census_smoothing', 'census_1971_grouping']) }}),

paired as (
    select distinct
        census_id as population_id,
        method
    from {{ ref('census_smoothing_choices') }}
),

requests as (
    select
        grids.*,
        methods.method,
        methods.minimum_groups,
        methods.minimum_groups is null as from_single_years,
        coalesce(try_cast(left(settings.census_1971_grouping, 1) as int), best.grouping_start, 0) as grouping_start
    from grids
    cross join {{ ref('smoothing_methods') }} as methods
    inner join settings on grids.population_id = settings.population_id
    inner join {{ ref('populations') }} as populations on grids.population_id = populations.population_id
    left join {{ ref('grouping_scores') }} as best on populations.sexes_id = best.sexes_id and best.best
    left join paired on grids.population_id = paired.population_id and methods.method = paired.method
    where
        settings.smoothings = 'all'
        or paired.method is not null
        or settings.census_smoothing = methods.method
        or (settings.census_smoothing = 'census_1961_1971' and methods.minimum_groups is null)
)

select
    population_id,
    method,
    from_single_years,
    case when method = 'census_1971' then grouping_start end as grouping_start,
    -- The moving average of 1961 reaches five years past 72, and Grabill's panel two groups past the one that holds 70.
    case
        when method = 'census_1961' then 77
        when
            method = 'census_1971'
            then case when requests.grouping_start = 0 then 84 else 79 + requests.grouping_start end
    end as last_single_year,
    case
        when from_single_years and (first_age > 0 or single_years_end <= last_single_year)
            then concat('single years of age from 0 to ', last_single_year)
        when from_single_years then null
        when closed_groups is null then 'five-year groups (0-4, 5-9 and so on) or single years, up to the open group'
        when closed_groups < minimum_groups then concat('at least ', minimum_groups, ' closed five-year groups')
    end as obstacle
from requests
