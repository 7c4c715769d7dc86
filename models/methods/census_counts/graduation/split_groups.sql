-- The linear graduations: single years from five-year groups by a table of multipliers, before any repair.
{% set methods = ['sprague', 'beers_ordinary', 'beers_modified', 'karup_king', 'grabill'] %}
with

counts as ({{ rows_to_smooth(ref('five_year_counts'), methods) }}),

closed_groups as (
    select * from counts
    where age_width is not null
),

split as ({{ split_by_multipliers('closed_groups', methods) }}),

-- Grabill has no end panels. As in DemoTools, it fades into Sprague over the ten years at each end,
-- and is then brought to the counted total.
faded as (
    select
        population_id,
        age,
        group_age,
        group_population,
        case when years_from_end <= 10 then exp(years_from_end - 10.1e0) else 1e0 end as weight,
        max(case when method = 'sprague' then population end) as sprague,
        max(case when method = 'grabill' then population end) as grabill
    from split
    where method in ('sprague', 'grabill')
    group by population_id, age, group_age, group_population, years_from_end
),

blended as (
    select
        *,
        weight * grabill + (1 - weight) * sprague as blend
    from faded
),

shortfalls as (
    select
        population_id,
        coalesce(sum(sprague - blend) / nullif(sum(weight * blend), 0), 0) as shortfall
    from blended
    group by population_id
),

single_years as (
    select
        population_id,
        method,
        age,
        group_age,
        group_population,
        population
    from split
    where method != 'grabill'
    union all
    select
        blended.population_id,
        'grabill' as method,
        blended.age,
        blended.group_age,
        blended.group_population,
        blended.blend * (1 + blended.weight * shortfalls.shortfall) as population
    from blended
    inner join shortfalls on blended.population_id = shortfalls.population_id
)

-- Not a join, for which the millions of single years would be hashed.
select * from single_years
where
    {% for method in methods %}
        {{ 'or' if not loop.first }} (method = '{{ method }}' and population_id in (
            select requests.population_id from {{ ref('smoothing_requests') }} as requests
            where requests.method = '{{ method }}' and requests.obstacle is null
        ))
    {% endfor %}
