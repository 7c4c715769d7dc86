-- Brass's method (United Nations, Manual X, 1983, chapter III): q(x) = k D, dated t years before the census.
-- Each q(x) is then carried to other ages through the model table of the same family that has it.
with

settings as ({{ settings_for(ref('parities'), numbers=['mean_age_at_childbearing']) }}),

estimates as (
    select
        parities.population_id,
        parities.mother_age,
        parities.mean_parity,
        parities.proportion_dead,
        parities.women,
        parities.dead,
        coefficients.variant,
        coefficients.family,
        coefficients.child_age,
        families.sex,
        case when families.prefers_un then 'un_1982' else 'coale_demeny' end as model,
        parities.p1 / parities.p2 as p1_p2,
        parities.p2 / parities.p3 as p2_p3,
        coefficients.k_intercept + coefficients.k_p1_p2 * p1_p2 + coefficients.k_p2_p3 * p2_p3
        + coefficients.k_mean_age * settings.mean_age_at_childbearing as multiplier,
        coefficients.t_intercept + coefficients.t_p1_p2 * p1_p2 + coefficients.t_p2_p3 * p2_p3 as years_before_census,
        coalesce(parities.census_year, {{ period_midpoint('populations') }}) - years_before_census as reference_date,
        concat('q', coefficients.child_age) as measure,
        case
            when multiplier > 0 and multiplier * parities.proportion_dead < 1 then multiplier * parities.proportion_dead
        end as entry
    from {{ ref('child_mortality__eligible') }} as eligible
    inner join {{ ref('parities') }} as parities on eligible.population_id = parities.population_id
    inner join settings on parities.population_id = settings.population_id
    inner join {{ ref('populations') }} as populations on parities.population_id = populations.population_id
    inner join {{ ref('model_families') }} as families on parities.population_id = families.population_id
    inner join {{ ref('brass_child_mortality_coefficients') }} as coefficients
        on
            parities.mother_age = coefficients.mother_age
            and coefficients.family
            = case when families.prefers_un then families.un_family else families.coale_demeny_family end
    where eligible.obstacle is null
),

positions as ({{ with_model_level('estimates') }})

select
    positions.*,
    {% for name in ['q1', 'q5', 'e0'] %}
        {{ between_levels(name ~ '.at_level', name ~ '.at_next_level') }} as model_{{ name }},
    {% endfor %}
    -- The usual summary: younger mothers' children die more, and older mothers omit dead children.
    positions.mother_age in (25, 30) and model_q5 is not null as in_summary
from positions
{% for name in ['q1', 'q5', 'e0'] %}
    left join {{ ref('model_level_steps') }} as {{ name }}
        on {{ same('positions', name, ['model', 'family', 'sex', 'level']) }} and {{ name }}.measure = '{{ name }}'
{% endfor %}
