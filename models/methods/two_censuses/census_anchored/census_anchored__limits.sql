-- 95% limits from measured errors of ln e(x). Their variances add up over the steps from the anchor: to each area
-- below, to a rural or urban part, and in time. Where the signal is weak the move from the anchor may be all migration,
-- so it counts as an error too. The variances rest on 16 states, so the multiplier is Student's t for 15 degrees
-- of freedom.
with

errors as (
    select
        {% for step in ['large_area', 'small_area', 'rural', 'urban', 'year'] %}
            max(case when error_of = '{{ step }}' then variance end) as {{ step }}_variance,
        {% endfor %}
        age
    from {{ ref('census_errors') }}
    group by age
),

spreads as (
    select
        ages.table_id,
        ages.age,
        ages.ex,
        exp(2.131e0 * sqrt(
            case
                when levels.has_strong_signal then errors.large_area_variance
                else levels.steps_up * errors.small_area_variance + power(ln(ages.ex / anchor_ages.ex), 2)
            end
            + case
                when levels.has_own_residence then 0
                when populations.residence = 'rural' then errors.rural_variance
                else errors.urban_variance
            end
            + power(levels.years_away, 2) * errors.year_variance
        )) as spread
    from {{ ref('census_anchored_levels') }} as levels
    inner join {{ ref('populations') }} as populations on levels.population_id = populations.population_id
    inner join {{ ref('estimated_tables') }} as tables
        on levels.population_id = tables.population_id and tables.method = 'census_anchored'
    inner join {{ ref('estimated_table_ages') }} as ages on tables.table_id = ages.table_id
    inner join {{ ref('census_anchor_ages') }} as anchor_ages
        on levels.population_id = anchor_ages.population_id and ages.age = anchor_ages.age
    inner join errors on ages.age = errors.age
)

select
    table_id,
    age,
    ex / spread as ex_lower,
    ex * spread as ex_upper
from spreads
