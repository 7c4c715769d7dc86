-- Each pair of censuses that has people left after its corrections: its growth, its model family, and whether it is
-- like the populations on which the methods' errors were measured.
with

totals as (
    select
        {% for census, name in [(1, 'first'), (2, 'second')] %}
            sum(case when census = {{ census }} then population end) as {{ name }}_total,
            max(case when census = {{ census }} then age end) as {{ name }}_end,
        {% endfor %}
        population_id
    from {{ ref('corrected_censuses') }}
    group by population_id
),

settings as ({{ settings_for('totals', texts=['family']) }}),

periods as (
    select
        spans.population_id,
        populations.sex,
        {{ coale_demeny_family('settings.family') }} as family,
        spans.years_apart,
        spans.is_decade,
        -- A smoothing may close a census at a lower age.
        {% for name in ['first', 'second'] %}
            {{ name }}_from,
            case when {{ name }}_end < spans.{{ name }}_to then {{ name }}_end else spans.{{ name }}_to end
                as {{ name }}_to,
        {% endfor %}
        ln(totals.second_total / totals.first_total) / spans.years_apart as growth_rate,
        -- The smallest state with measured tables had 3.4 million of each sex.
        populations.residence = 'total' and areas.depth <= 1
        and totals.second_total >= case when populations.sex = 'both' then 6e6 else 3e6 end as is_large_area,
        spans.population_id in (
            select steps.population_id from {{ ref('census_correction_steps') }} as steps
            where steps.has_migration
        ) as has_migration,
        case
            when populations.parent_area is not null then {{ id_of([
                'populations.dataset', 'populations.parent_area', 'residence', 'period_start', 'period_end', 'sex',
                'scenario'
            ]) }}
        end as siblings_id
    from {{ ref('census_spans') }} as spans
    inner join totals on spans.population_id = totals.population_id
    inner join {{ ref('populations') }} as populations on spans.population_id = populations.population_id
    inner join {{ ref('area_hierarchy') }} as areas on {{ same_area('populations', 'areas') }}
    inner join settings on spans.population_id = settings.population_id
    where least(totals.first_total, totals.second_total) > 0
),

-- A district that lost a part may still grow, but far more slowly than the others of its state.
siblings as (
    select
        siblings_id,
        median(growth_rate) as usual_growth_rate
    from periods
    group by siblings_id
    having count(*) >= 5
)

select
    periods.*,
    siblings.usual_growth_rate,
    growth_rate between -0.005 and 0.04 and coalesce(abs(growth_rate - usual_growth_rate) <= 0.0125, true)
        as is_growth_plausible,
    is_large_area or has_migration as has_known_error,
    -- Census days differ by some weeks. This moves the later count to ten years exactly, at the rate of growth.
    exp(growth_rate * (10 - years_apart)) as date_factor
from periods
left join siblings on periods.siblings_id = siblings.siblings_id
