-- Every estimate of completeness, with the best of each population marked.
with

estimates as (select * from {{ ref('completeness_estimates') }}),

settings as ({{ settings_for('estimates', texts=['completeness_method']) }}),

judged as (
    select
        estimates.*,
        indicators.completeness is not null as is_overruled,
        settings.completeness_method,
        coalesce(
            estimates.preference is not null
            and estimates.completeness between 0.2e0 and 1.3e0
            and settings.completeness_method in ('best', estimates.method),
            false
        ) as is_usable
    from estimates
    inner join settings on estimates.population_id = settings.population_id
    left join {{ ref('input_indicators') }} as indicators on estimates.population_id = indicators.population_id
)

select
    *,
    is_usable and row_number() over (
        partition by population_id
        order by is_usable desc, preference asc, method asc, variant asc, growth_rule asc, age_from asc, age_to asc
    ) = 1 as is_best
from judged
