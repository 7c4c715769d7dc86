-- The verdicts in words. They concern every table that rests on the population's deaths.
{% set method = 'death_rates' %}
with

per_year as (
    select
        table_id,
        min(age) as first_age,
        min_by(ex, age) as ex
    from {{ ref('doubted_expectancies') }}
    where cause = 'years'
    group by table_id
),

verdicts as (
    select
        judged.*,
        per_year.first_age,
        per_year.ex as ex_per_year,
        as_read.ex as ex_as_read,
        case
            when judged.has_reference
                then concat('the life table of ', judged.reference_area, ' suggests for this time')
            else 'is usual at this child mortality'
        end as expectation,
        case when judged.has_reference then expectation else 'if they died alike' end as residence_expectation
    from {{ ref('level_verdicts') }} as judged
    left join per_year on judged.table_id = per_year.table_id
    left join {{ ref('observed_table_ages') }} as as_read
        on per_year.table_id = as_read.table_id and per_year.first_age = as_read.age
),

doubted_sums as (
    select
        population_id,
        min(label) as label
    from {{ ref('sum_doubts') }}
    group by population_id
),

-- A fault in a tenth of the people moves the sum by about half a year, and so may a grosser one in fewer. Where other
-- parts may hold the missing deaths, only the net shortfall counts, beyond two years' error in their expected tables.
spoilt_sums as (
    select
        total_id as population_id,
        sum(case when is_barred then share end) as barred_share,
        sum(case when is_misplaced then share else 0 end) as misplaced_share,
        {{ e5_per_log_rate() }} * abs(sum(share * shortfall)) as years_moved,
        min(case when is_barred then label end) as label
    from {{ ref('summed_parts') }}
    group by total_id
    having
        (barred_share > 0.1e0 and misplaced_share = 0)
        or (barred_share > 0 and years_moved > 0.5e0 + 2 * misplaced_share)
)

{{ finding('warning', 'years_missing',
    'The deaths look like those of several years, but years is not given. As those of one year, life expectancy at age
    {first_age} is {ex_as_read:1}; as those of {years_spanned}, about {ex_per_year:1}. Add the column years, with 1 if
    they are yearly.', 'verdicts', "code = 'years_missing'", method=method) }}
union all
{{ finding('warning', 'years_assumed',
    'The period spans {years_spanned} years and years is not given, so the deaths are taken as those of one. Life
    expectancy at age {first_age} is {ex_as_read:1}; over {years_spanned} years it would be about {ex_per_year:1}. Add
    the column years.', 'verdicts', "are_years_in_doubt and code is distinct from 'years_missing'", method=method) }}
union all
{{ finding('warning', 'population_out_of_date',
    'The people at risk were counted {abs(years_out):0} years from the middle of the period, so the rates are wrong by all
    that the population has grown and aged. Give the population of the period, or a census on each side of it.',
    'verdicts', "code = 'population_out_of_date'", method=method) }}
union all
{{ finding('warning', 'deaths_missed',
    "{case when e5_score > 3 then concat('Life expectancy at age 5 is ', round(e5_excess, 1), ' years higher than ',
    expectation) else concat('This area and its fellows together live far longer than ', expectation) end}. Deaths
    are probably missed, or the population is that of a larger area. Give completeness: 1 if all deaths are recorded.",
    'verdicts', "code = 'deaths_missed'", method=method) }}
union all
{{ finding('warning', 'old_deaths_missed',
    'Life expectancy at age 70 is {e70:1} years, and few countries with this child mortality have passed {highest_e70:1}.
    Deaths are probably missed, or old ages overstated. Give completeness: 1 if all deaths are recorded.',
    'verdicts', "code = 'old_deaths_missed'", method=method) }}
union all
{{ finding('warning', 'unlike_its_siblings',
    "Life expectancy at age 5 is {abs(sibling_lead):0} years {case when sibling_lead < 0 then 'below' else 'above' end}
    the median of the areas under its parent. Check that deaths and population are of the same area and years, or give
    completeness: 1 if all deaths are recorded.", 'verdicts', "code = 'unlike_its_siblings'", method=method) }}
union all
{{ finding('warning', 'ages_raised_to_60',
    'People aged 55-59 are {100 * (1 - share_at_55):0}% fewer than the groups beside them suggest. Unless that cohort was
    born small, ages are overstated, and the old seem to live too long. Smooth the counts, or give ten-year groups such
    as 55-64.', 'verdicts', "code = 'ages_raised_to_60'", method=method) }}
union all
{{ finding('warning', 'deaths_by_place_of_death',
    'Rural life expectancy at age 5 stands {rural_lead:1} years higher against urban than {residence_expectation}. Deaths are
    probably counted where they occur. Count them by residence, use the total, or give completeness for each part.',
    'verdicts', "code = 'deaths_by_place_of_death'", method=method) }}
union all
{{ finding('warning', 'one_sex_missed',
    'Life expectancy at age 5 is {e5_excess:1} years higher than {expectation}, and that of the other sex is not. Deaths
    of this sex are probably missed. Give completeness for each sex.', 'verdicts', "code = 'one_sex_missed'",
    method=method) }}
union all
{{ finding('warning', 'deaths_of_larger_area',
    'Children die {child_ratio:1} times, and the old about {old_age_ratio:1} times, as fast as {expectation}. Check that
    deaths and population are of the same area, and give years if the deaths cover several.',
    'verdicts', "code = 'deaths_of_larger_area'", method=method) }}
union all
{{ finding('warning', 'ages_heaped',
    'From 45 to 74 each death rate stands about {exp(abs(zigzag)):1} times above or below its neighbours in turn. Ages
    may be heaped on round numbers, or deaths few. Smooth the counts, or give ten-year groups such as 45-54.',
    'verdicts', "code = 'ages_heaped'", method=method) }}
union all
{{ finding('warning', 'child_deaths_missed',
    'Under-five mortality is {1000 * under_five_q:1} per 1000, where {expectation} {1000 * expected_under_five_q:0}.
    Give under_five_mortality_per_1000 from a survey, or completeness of 1 if all deaths are recorded.',
    'verdicts', "code = 'child_deaths_missed'", method=method) }}
union all
{{ finding('warning', 'deaths_may_be_missed',
    "Life expectancy at age 5 is {e5_excess:1} years higher than {expectation}{case when sex_score > 2 then
    ', and that of the other sex is not' else '' end}. Deaths may be missed, or ages overstated. Give completeness: 1 if
    all deaths are recorded.", 'verdicts', "code = 'deaths_may_be_missed'",
    method=method) }}
union all
{{ finding('warning', 'residence_in_doubt',
    'Rural life expectancy at age 5 stands {rural_lead:1} years higher against urban than {residence_expectation}. Check that
    deaths are counted by residence, or give completeness for each part.', 'verdicts', "code = 'residence_in_doubt'",
    method=method) }}
union all
{{ finding('warning', 'rates_high_at_all_ages',
    'Children and the old both die faster than {expectation}, and life expectancy at age 5 is {-e5_excess:1} years
    lower. An epidemic can do that. So can a population of another area or an earlier year: check it.',
    'verdicts', "code = 'rates_high_at_all_ages'", method=method) }}
union all
{{ finding('warning', 'mortality_above_expected',
    'Life expectancy at age 5 is {-e5_excess:1} years lower than {expectation}. An epidemic can do that. If there was
    none, check that the population is of this period, and that the deaths are of residents.',
    'verdicts', "code = 'mortality_above_expected'", method=method) }}
union all
{{ finding('warning', 'child_deaths_low',
    'Under-five mortality is {1000 * under_five_q:1} per 1000, where about {1000 * expected_under_five_q:0} is expected
    from {coalesce(reference_area, \'the mortality of adults\')}. If child deaths are missed, give
    under_five_mortality_per_1000 from a survey.', 'verdicts', "code = 'child_deaths_low'", method=method) }}
union all
{{ finding('warning', 'old_ages_overstated',
    'Life expectancy at age 70 is {e70:1} years, where {expectation} {expected_e70:1}. Old ages may be overstated, or
    deaths of the old missed. Check the oldest groups, or give completeness: 1 if all deaths are recorded.',
    'verdicts', "code = 'old_ages_overstated'", method=method) }}
union all
{{ finding('warning', 'infant_deaths_missed',
    'Infants are only {100 * infant_q / under_five_q:0}% of those who die under 5, where 50 to 90% is usual. Check that
    deaths at age 0 are not under another age or none, or give under_five_mortality_per_1000 from a survey.',
    'verdicts', "code = 'infant_deaths_missed'", method=method) }}
union all
{{ finding('warning', 'child_deaths_high',
    'Under-five mortality is {1000 * under_five_q:1} per 1000, where {expectation} {1000 * expected_under_five_q:0}.
    Check that the deaths hold no stillbirths and no children from elsewhere, and that the population has all its
    children.', 'verdicts', "code = 'child_deaths_high'", method=method) }}
union all
{{ finding('warning', 'correction_overshoots',
    'Corrected by a completeness of {applied_completeness:2}, life expectancy at age 5 is {-e5_excess:1} years lower than
    {expectation}. Unless there was an epidemic, check that the completeness is that of these deaths, and that they were
    not corrected already.', 'verdicts', "code = 'correction_overshoots'", method=method) }}
union all
{{ finding('warning', 'children_not_adjusted',
    'The completeness of {applied_completeness:2} is applied from age {adjust_from_age}, and deaths of children are seldom
    better recorded. Give under_five_mortality_per_1000 from a survey, or set adjust_from_age to 0.',
    'verdicts', 'are_children_in_doubt', method=method, variant='adjusted') }}
union all
{{ finding('warning', 'population_of_other_year',
    'The people at risk were counted {abs(years_out):1} years from the middle of the period, and the old grow in number by
    about 3% a year. Give the population of the period, or a census on each side of it.',
    'verdicts', 'is_population_dated', method=method) }}
union all
{{ finding('warning', 'census_ages_reused',
    'The people at risk have the very ages of the census of {floor(reused_census_date):0}, {abs(years_out):0} years from the
    middle of the period, and the old grow in number by about 3% a year. Give the population of the period by age.',
    'verdicts', 'reused_census_date is not null', method=method) }}
union all
{{ finding('warning', 'part_not_quotable',
    'This sum takes {100 * barred_share:0}% of its people from parts whose deaths are not believable, such as {label}.
    Their cautions say what to give.', 'spoilt_sums', method=method) }}
union all
{{ finding('warning', 'part_in_doubt',
    'This sum holds parts whose deaths are in doubt, such as {label}. Their cautions say what to give.',
    'doubted_sums', method=method) }}
union all
{{ finding('warning', 'correction_missing',
    'The deaths of {fellows} are corrected, by {years:1} years of life expectancy, and these are not. Give completeness
    or child mortality for this population too.', ref('missed_corrections'), method=method) }}
