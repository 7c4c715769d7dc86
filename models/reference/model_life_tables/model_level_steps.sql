-- The range of each measure from one level to the next. The measures are e0, and q1 to q20: dying by that age.
with

levels as (select * from {{ ref('model_levels') }}),

children as (
    select
        model,
        family,
        sex,
        level,
        max(case when age = 1 then lx end) as l1,
        max(case when age = 5 then lx end) as l5
    from levels
    where sex != 'both'
    group by model, family, sex, level
),

-- The UN's own rule for ages 2 and 3 is not available, so its families take West's.
toddlers as (
    select
        children.*,
        weights.age,
        children.l5
        + (weights.weight + weights.slope * greatest(children.l1 - 0.9e0, 0e0)) * (children.l1 - children.l5) as lx
    from children
    inner join {{ ref('coale_demeny_child_weights') }} as weights
        on children.sex = weights.sex and weights.family = {{ coale_demeny_family('children.family') }}
    where children.model != 'log_quadratic'
),

measures as (
    select
        model,
        family,
        sex,
        level,
        case when age = 0 then 'e0' else concat('q', age) end as measure,
        case when age = 0 then years_above else 1 - lx end as at_level
    from levels
    where age <= 20
    union all
    select
        model,
        family,
        sex,
        level,
        concat('q', age) as measure,
        1 - lx as at_level
    from toddlers
    union all
    select
        model,
        family,
        'both' as sex,
        level,
        concat('q', age) as measure,
        1 - sum({{ share_of_births('toddlers.sex') }} * lx) as at_level
    from toddlers
    group by model, family, level, age
    having count(*) = 2
),

steps as (
    select
        *,
        lead(at_level) over by_level as at_next_level,
        -- The ends reach a little further, so that rounding does not shut out the first and last tables.
        case when lag(level) over by_level is null then 1e-3 else 0e0 end as reach_before,
        case when lead(level, 2) over by_level is null then 1e-3 else 0e0 end as reach_after
    from measures
    window by_level as (partition by model, family, sex, measure order by level)
)

select
    model,
    family,
    sex,
    level,
    measure,
    {% for name, end in [('entry_from', 'least'), ('entry_below', 'greatest')] %}
        {{ end }}(
            at_level - reach_before * (at_next_level - at_level),
            at_next_level + reach_after * (at_next_level - at_level)
        ) as {{ name }},
    {% endfor %}
    at_level,
    at_next_level
from steps
where at_next_level is not null
