-- Smoothings that cannot be made, were repaired or look wrong. Each kind is reported once for a population.
with

-- Nobody expects the census procedures of a table in five-year groups.
obstacles as (
    select
        population_id,
        obstacle,
        {{ ordered_text('method', ', ', 'method') }} as methods
    from {{ ref('smoothing_requests') }}
    where
        obstacle is not null
        and (
            not from_single_years
            or population_id in (select heaping.population_id from {{ ref('heaping_estimates') }} as heaping)
        )
    group by population_id, obstacle
),

repairs_by_method as (
    select
        population_id,
        method,
        min(group_age) as group_age,
        min(lowest) as lowest
    from {{ ref('negative_groups') }}
    group by population_id, method
),

repairs as (
    select
        population_id,
        min(group_age) as age,
        min(lowest) as lowest,
        {{ ordered_text('method', ', ', 'method') }} as methods
    from repairs_by_method
    group by population_id
),

unsmoothed_pairs as (
    select
        choices.population_id,
        choices.method,
        censuses.period,
        requests.obstacle
    from {{ ref('census_smoothing_choices') }} as choices
    inner join {{ ref('smoothing_requests') }} as requests
        on choices.census_id = requests.population_id and choices.method = requests.method
    inner join {{ ref('populations') }} as censuses on choices.census_id = censuses.population_id
    where requests.obstacle is not null
    qualify row_number() over (partition by choices.population_id order by choices.census) = 1
)

{{ finding('warning', 'unfit_age_groups',
    'No smoothing by {methods}: that takes {obstacle}. Give the population in those ages.',
    'obstacles', method='smoothed_population') }}
union all
{{ finding('warning', 'negative_count_repaired',
    'Smoothing by {methods} gives negative or undefined counts, first in the group from age {age}, where numbers are
    small or fall steeply. Each such group is repaired within its own total and marked repaired. To avoid that, close
    the table at a lower age or use another method.',
    'repairs', age='age', method='smoothed_population') }}
union all
{{ finding('warning', 'few_young_children',
    'The curve of census_1961 for ages 0-7 bends the wrong way (B = {curvature:0}), as it does when young children are
    undercounted or births are falling. It is kept. For those ages prefer census_1971.',
    ref('census_1961_counts'), 'age = 0 and curvature < -1e-9 * counted', method='smoothed_population') }}
union all
{{ finding('warning', 'smoothing_not_applied',
    'census_smoothing asks for {method}, which takes {obstacle}; the census of {period} lacks them. Both censuses are
    used unsmoothed. Give those ages, or choose another smoothing.',
    'unsmoothed_pairs') }}
