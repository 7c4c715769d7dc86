-- Why census_single_year gave no table, or a table that needs care.
{% set method = 'census_single_year' %}
{% set remedy = 'Give migration or set census_smoothing; or set single_year_tables to yes, which expands the table of
    census_projection.' %}
with

hindered as (
    select * from ({{ hindered_pairs(ref('census_single_year__eligible')) }}) as pairs
    where is_requested
),

requests as (select * from {{ ref('single_year_requests') }}),

tails as (select * from {{ ref('single_year_tails') }}),

ratios as (
    select
        *,
        count(case when survival_ratio >= 1 then 1 end) over (partition by population_id) as ratios_above_one
    from {{ ref('pivotal_survival') }}
    where not all_ratios_possible or is_graduated
),

built as (
    select
        tails.*,
        requests.q0,
        infants.has_root,
        infants.is_possible
    from tails
    inner join requests on tails.population_id = requests.population_id
    left join
        {{ ref('childhood_curves') }} as infants
        on tails.population_id = infants.population_id and infants.age = 0
    where tails.fault is null
)

{{ finding('warning', 'censuses_not_ten_years_apart',
    'The censuses are {years_apart:2} years apart, and census_single_year needs ten, so it gives no table. Set
    single_year_tables to yes, which expands the table of preston_bennett.',
    'hindered', "obstacle = 'censuses_not_ten_years_apart'", method=method) }}
union all
{{ finding('warning', 'needs_five_year_groups',
    'census_single_year needs five-year groups or single years from age 0, to 59 at the first census and to 69 at the second,
    so it gives no table. Give finer age groups.', 'hindered', "obstacle = 'needs_five_year_groups'", method=method) }}
union all
{{ finding('warning', 'empty_cohort',
    'The cohort aged {age} interpolates to {first_count:0} people at the first census and {second_count:0} at the second, so
    census_single_year gives no table. Use a larger area or, if the cohort is old, a lower single_year_last_age.',
    'ratios', 'survival_ratio is null', age='age', method=method, once=true) }}
union all
{{ finding('warning', 'survival_ratio_above_one',
    'Ten-year survival from age {age} is {survival_ratio:3}, and {ratios_above_one} such ratio(s) reach 1, so
    census_single_year gives no table. People were missed, misreported their ages or moved in. ' ~ remedy,
    'ratios', 'survival_ratio >= 1 and not is_graduated', age='age', method=method, once=true) }}
union all
{{ finding('warning', 'ratios_graduated',
    'Ten-year survival from age {age} is {survival_ratio:3}, and {ratios_above_one} such ratio(s) reach 1, so
    census_single_year graduates them all against the model table of census_projection. People were missed, misreported
    their ages or moved in. Give migration.',
    'ratios', 'survival_ratio >= 1 and is_graduated', age='age', method=method, once=true) }}
union all
{{ finding('warning', 'negative_mortality',
    'The survival ratios are so uneven that the chance of dying at age {impossible_age} interpolates to less than 0, so
    census_single_year gives no table. ' ~ remedy, 'tails', "fault = 'negative_mortality'", age='impossible_age', method=method) }}
union all
{{ finding('warning', 'tail_starts_too_late',
    'tail_from_age is {tail_from_age}, but the censuses give mortality only to age {last_age}, so census_single_year gives no
    table. Set it to {last_age + 1} or less.', 'tails', "fault = 'tail_starts_too_late'", method=method) }}
union all
{{ finding('warning', 'tail_does_not_rise',
    'Mortality does not rise at age {last_age}, the last that the censuses give, so no law can extend it and
    census_single_year gives no table. Lower single_year_last_age, or set census_smoothing.',
    'tails', "fault = 'tail_does_not_rise'", age='last_age', method=method) }}
union all
{{ finding('warning', 'tail_law_changed',
    "The rise in mortality slows before age {last_age}, which Makeham's law cannot follow. The tail is Gompertz's instead.",
    'built', 'law != asked_law', age='last_age', method=method) }}
union all
{{ finding('warning', 'implausible_tail',
    'The tail rises by {100 * (growth - 1):1}% a year of age, outside the 5 to 15% of known populations, so life expectancy
    is unsound. Change tail_law or single_year_last_age, or set census_smoothing.',
    'built', 'growth not between 1.05 and 1.15', age='last_age', method=method) }}
union all
{{ finding('warning', 'no_infant_mortality',
    'Two censuses cannot measure infant mortality, so the census_single_year table starts at age 5. Give
    infant_mortality_per_1000 for the period between them.', 'built', 'q0 is null', method=method) }}
union all
{{ finding('warning', 'childhood_curve_failed',
    "No falling survivor curve joins an infant mortality of {1000 * q0:1} per 1,000 to the censuses' mortality in childhood,
    so the census_single_year table starts at age 5. Check that rate, or change childhood_curve or childhood_end_age.",
    'built', 'not is_possible', method=method) }}
union all
{{ finding('warning', 'infant_decline_assumed',
    "No decline of infant mortality with age meets the censuses' survival at age 3, so a usual one (n = 3) is assumed.
    Mortality at ages 1 to 3 is less certain than the rest.", 'built', 'is_possible and not has_root', method=method) }}
