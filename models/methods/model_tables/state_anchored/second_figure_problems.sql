-- Crude death rates and adult mortality that state_anchored leaves out, or follows a long way.
{% set method = 'state_anchored' %}
with

figures as (
    select
        figures.*,
        populations.dataset,
        populations.area,
        populations.residence,
        populations.sex,
        populations.dataset in (
            select offered.dataset from {{ ref('age_distributions') }} as distributions
            inner join {{ ref('populations') }} as offered on distributions.population_id = offered.population_id
        ) as has_any_distribution
    from {{ ref('second_figures') }} as figures
    inner join {{ ref('populations') }} as populations on figures.population_id = populations.population_id
),

-- A dataset with no people at all is told once.
without_people as (
    select
        min(population_id) as population_id,
        count(*) as rate_count
    from figures
    where obstacle = 'no_age_distribution' and not has_any_distribution
    group by dataset
)

{{ finding('warning', 'no_age_distribution',
    'No crude death rate is used ({rate_count} given), since there is no population by age. Add a census or survey of
    the same areas, within ten years.', 'without_people', method=method) }}
union all
{{ finding('warning', 'no_age_distribution',
    'The crude death rate is not used: no population by age from 0 to 60+ is given for {area} ({residence}, {sex}) within
    ten years. Check that the census spells the area and its parent the same way.',
    'figures', "obstacle = 'no_age_distribution' and has_any_distribution", method=method) }}
union all
{{ finding('warning', 'crude_rate_not_used',
    "The crude death rate of {1000 * given:1} per 1000 is not believable beside the {1000 * expected:1} that child
    mortality, the anchor and the age distribution give, so it is not used. {case when given < expected
    then 'It probably misses deaths' else 'Check that it is for one year, and of residents only' end}.",
    'figures', "obstacle = 'crude_rate_not_used'", method=method) }}
union all
{{ finding('warning', 'crude_rate_not_used',
    'The crude death rate is not used, since that of another sex is not believable, and the sexes must be treated alike.',
    'figures', "obstacle = 'other_sex_not_used'", method=method) }}
union all
{{ finding('warning', 'adult_mortality_not_used',
    'Adult mortality of {1000 * given:0} per 1000 is too far from the {1000 * expected:0} that child mortality and the
    anchor give, so it is not used. It is the chance of dying between 15 and 60: check both figures.',
    'figures', "obstacle = 'adult_mortality_not_used'", method=method) }}
union all
{{ finding('warning', 'second_figure_is_far',
    "The {replace(figure, '_', ' ')} of {1000 * given:1} per 1000 is far from the {1000 * expected:1} that child mortality
    and the anchor give, and the table follows it. {case when given < expected then 'Check that no deaths were missed'
    else 'That fits an epidemic; in another year, check the figure' end}.",
    'figures', 'obstacle is null and given / expected not between 0.75e0 and 1.33e0', method=method) }}
