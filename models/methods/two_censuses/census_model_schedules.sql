-- The model life table at the level of census_projection and of preston_bennett. The variant is the family.
with

levels as (
    select * from {{ ref('census_model_levels') }}
    where method = 'census_projection' or not is_bound
),

-- Weighting l, d and L, and not q, gives the table exactly the e0 of its level.
weighted as (
    {{ table_at_level('levels', ['population_id', 'method', 'family'], ['lx', 'dx', 'person_years']) }}
),

settings as ({{ settings_for('levels', texts=['projection_as_published']) }}),

asked_as_published as (
    select levels.*
    from levels
    inner join settings on levels.population_id = settings.population_id
    where levels.method = 'census_projection' and settings.projection_as_published = 'yes'
),

-- Shukla (1984) weights q, and has person-years of his own below age 5.
as_published as (
    {{ table_at_level('asked_as_published', ['population_id', 'method'], ['qx', 'ax']) }}
)

select
    population_id,
    method,
    family as variant,
    age,
    age_width,
    case when age_width is null then 1e0 else dx / lx end as qx,
    (person_years - coalesce(age_width, 0) * (lx - dx)) / dx as ax
from weighted
union all
select
    population_id,
    method,
    'as_published' as variant,
    age,
    age_width,
    case when age_width is null then 1e0 else as_published.qx end as qx,
    case age
        when 0 then 0.33e0
        when 1 then {{ shukla_a1('lag(as_published.qx) over by_age', 'as_published.qx') }}
        else as_published.ax
    end as ax
from as_published
window by_age as (partition by population_id order by age)
