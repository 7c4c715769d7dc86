-- The child mortality to put under each population's death rates. What is not given follows the log-quadratic model.
-- Infant mortality alone beside a rate for 0-4 only splits that group (Bhat 2000), and gives no splice.
-- Children ever born describe an earlier time, so in India their figure is brought forward along the trend.
with

entries as (
    select * from {{ ref('model_entries') }}
    where coalesce(infant_q, under_five_q) is not null
),

grids as (
    select
        population_id,
        bool_or(age = 5) as has_age_five,
        bool_or(age = 0 and age_width > 1) as has_infants_merged
    from {{ ref('recorded_rates') }}
    where population_id in (select entries.population_id from entries)
    group by population_id
),

dated as (
    select
        entries.population_id,
        populations.sex,
        entries.from_children,
        entries.infant_q,
        entries.under_five_q * case
            when entries.from_children and areas.top_area in (select known.area from {{ ref('known_areas') }} as known)
                then exp(
                    -{{ yearly_fall_in_child_mortality() }}
                    * coalesce({{ period_midpoint('populations') }} - entries.entry_year, 0)
                )
            else 1
        end as under_five_q,
        case
            when entries.from_children then 0.15e0
            when entries.under_five_q is null
                then indicators.infant_mortality_se_per_1000 / indicators.infant_mortality_per_1000
            else indicators.under_five_mortality_se_per_1000 / indicators.under_five_mortality_per_1000
        end as relative_se
    from entries
    inner join grids on entries.population_id = grids.population_id
    inner join {{ ref('populations') }} as populations on entries.population_id = populations.population_id
    inner join {{ ref('area_hierarchy') }} as areas on {{ same_area('populations', 'areas') }}
    left join {{ ref('input_indicators') }} as indicators on entries.population_id = indicators.population_id
    where grids.has_age_five and (entries.under_five_q is not null or not grids.has_infants_merged)
)

select
    dated.population_id,
    dated.sex,
    dated.relative_se,
    dated.under_five_q is null as is_infant_only,
    coalesce(dated.infant_q, dated.under_five_q * by_under_five.infant_q / by_under_five.under_five_q) as infant_q,
    coalesce(dated.under_five_q, dated.infant_q * by_infant.under_five_q / by_infant.infant_q) as under_five_q,
    case when chosen.is_applied then 'adjusted' else 'recorded' end as adult_variant
from dated
left join {{ ref('log_quadratic_summaries') }} as by_under_five
    on dated.sex = by_under_five.sex and by_under_five.level = {{ log_quadratic_level('dated.under_five_q') }}
left join {{ ref('log_quadratic_summaries') }} as by_infant
    on
        dated.sex = by_infant.sex
        and dated.infant_q >= by_infant.infant_q_from
        and dated.infant_q < by_infant.infant_q_below
left join {{ ref('chosen_completeness') }} as chosen on dated.population_id = chosen.population_id
