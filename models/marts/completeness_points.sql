-- The points and lines by which to judge growth balance (ggb), extinct generations (seg) and their hybrid.
select
    {{ key_columns() }},
    lines.age_from,
    lines.age_to,
    points.age,
    points.age between lines.age_from and lines.age_to as in_range,
    points.death_rate as ggb_death_rate,
    points.entry_less_growth as ggb_entry_minus_growth,
    lines.intercept + lines.slope * points.death_rate as ggb_fitted,
    lines.intercept as ggb_intercept,
    lines.slope as ggb_slope,
    seg.growth_rate as seg_growth_rate,
    seg.reaching_age as seg_reaching_age_per_year,
    seg.completeness_in_group as seg_completeness,
    hybrid.completeness_in_group as ggb_seg_completeness
from {{ ref('growth_balance_lines') }} as lines
inner join {{ ref('growth_balance_points') }} as points on lines.population_id = points.population_id
inner join {{ ref('populations') }} as populations on lines.population_id = populations.population_id
{% for alias, method in [('seg', 'seg'), ('hybrid', 'ggb_seg')] %}
    left join {{ ref('extinct_generations') }} as {{ alias }}
        on
            lines.population_id = {{ alias }}.population_id
            and lines.age_from = {{ alias }}.age_from
            and lines.age_to = {{ alias }}.age_to
            and points.age = {{ alias }}.age
            and {{ alias }}.method = '{{ method }}'
{% endfor %}
order by {{ key_columns() }}, lines.age_from, lines.age_to, points.age
