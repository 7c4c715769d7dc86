-- How far each Brass table may be out: the error of a trend at its distance from the nearest observed table, plus the
-- most that smoothing moves any of the series' observed tables. `unmeasured` says why that does not hold for a table.
-- Malaker and Guha Roy's tables from given a and b lie 1.65 years (root mean square) from the e0 of ten official
-- Census tables, 1901-71. Student's t makes that the limit of any such table.
{% set error_of_given = '3.7e0' %}
with

tables as (
    select
        periods.*,
        built.table_id,
        built.variant as table_variant,
        built.first_age,
        ages.ex,
        observed.ex as observed_ex
    from {{ ref('brass_periods') }} as periods
    inner join {{ ref('estimated_tables') }} as built
        on periods.population_id = built.population_id and built.method = 'brass_relational'
    inner join {{ ref('estimated_table_ages') }} as ages
        on built.table_id = ages.table_id and built.first_age = ages.age
    left join {{ ref('series_life_tables') }} as observed
        on periods.population_id = observed.population_id and ages.age = observed.age and built.variant = 'smoothed'
),

neighboured as (
    select
        *,
        max(abs(ex - observed_ex)) over (partition by series_id) as misfit,
        least(
            mean_year - max(case when observed_ex is not null then mean_year end) over (
                partition by series_id order by mean_year asc
            ),
            min(case when observed_ex is not null then mean_year end) over (
                partition by series_id order by mean_year desc
            ) - mean_year
        ) as years_away
    from tables
)

select
    neighboured.table_id,
    neighboured.population_id,
    'brass_relational' as method,
    table_variant as variant,
    neighboured.variant = 'projected' as is_projected,
    table_variant = 'given' and first_age = 0 as is_given,
    neighboured.series_id,
    first_age,
    ex,
    observed_ex,
    years_away,
    case
        when is_given then {{ error_of_given }}
        else misfit + {{ trend_error('years_away', 'trends.last_year - trends.first_year') }}
    end as half_width,
    case
        when is_given then null
        when coalesce(given_a, given_b) is not null or misfit is null
            then 'it rests on the parameters a and b, not on observed tables'
        when table_variant = 'as_published' then 'it repeats the rounding of the paper and ends life at 85'
        when years_away > {{ longest_tested_horizon() }}
            then 'it is over {{ longest_tested_horizon() }} years from an observed table'
        when neighboured.variant = 'projected' and not is_proportional and trends.a2 != 0
            then 'it projects a quadratic trend; set brass_level_trend to linear, or use forecast_until'
    end as unmeasured
from neighboured
left join {{ ref('brass_trends') }} as trends on neighboured.series_id = trends.series_id
