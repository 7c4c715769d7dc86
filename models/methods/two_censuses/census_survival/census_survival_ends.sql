-- What completes each census-survival table: Gompertz's line for ages 60 to 84, and mortality below age 5
-- (Shukla 1984, III C).
{% set gompertz = 'ln(-ln(1e0 - qx))' %}
with

own_lines as (
    select
        population_id,
        variant,
        regr_intercept({{ gompertz }}, age) as intercept,
        regr_slope({{ gompertz }}, age) as slope
    from {{ ref('census_survival_probabilities') }}
    where age >= 40
    group by population_id, variant
),

-- The fallback where the population's own line is refused.
model_lines as (
    select
        population_id,
        regr_intercept({{ gompertz }}, age) as intercept,
        regr_slope({{ gompertz }}, age) as slope
    from {{ ref('census_model_schedules') }}
    where method = 'census_projection' and variant != 'as_published' and age between 60 and 75
    group by population_id
),

assumptions as (
    select
        own_lines.population_id,
        own_lines.variant,
        populations.sex,
        own_lines.slope as fitted_slope,
        -- Equal probabilities have a slope of 0 only to rounding. A hazard of 10 at 80-84 leaves nobody at 85.
        own_lines.slope > 1e-9 and own_lines.intercept + 80 * own_lines.slope < ln(1e1) as is_sound,
        case when is_sound then own_lines.intercept else model_lines.intercept end as intercept,
        case when is_sound then own_lines.slope else model_lines.slope end as slope,
        own_lines.variant = 'as_published' as is_as_published,
        indicators.infant_mortality_per_1000 as infant,
        case when not is_as_published then indicators.under_five_mortality_per_1000 end as given_under_five
    from own_lines
    inner join {{ ref('populations') }} as populations on own_lines.population_id = populations.population_id
    left join model_lines on own_lines.population_id = model_lines.population_id
    left join {{ ref('input_indicators') }} as indicators on own_lines.population_id = indicators.population_id
),

-- Kohli's equation gives deaths before age 5 per 1,000 births. Shukla's run has a thousandth of its square term,
-- and scales q(0) down by 1 - q(1).
childhood as (
    select
        *,
        power(infant, 2) / case when is_as_published then 1e3 else 1e0 end as square,
        coalesce(given_under_five, {{ by_sex('sex',
            '-34.08031e0 + 1.78330e0 * infant - 0.00059083e0 * square',
            '-37.38633e0 + 1.93462e0 * infant - 0.000888462e0 * square') }}) as under_five,
        (under_five - infant) / (1e3 - infant) as q1,
        infant / 1e3 * case when is_as_published then 1e0 - q1 else 1e0 end as q0
    from assumptions
)

select
    population_id,
    'census_survival' as method,
    variant,
    fitted_slope,
    is_sound,
    intercept,
    slope,
    infant,
    given_under_five is null as uses_kohli,
    coalesce(q1 >= 0 and q1 < 1, false) as starts_at_birth,
    q0,
    q1
from childhood
