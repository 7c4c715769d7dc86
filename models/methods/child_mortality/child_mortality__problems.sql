-- Why children ever born give no estimate, or one to doubt.
with

censuses as (
    select
        population_id,
        min(case when mother_age < 15 or mother_age >= 50 then mother_age end) as unused_age,
        count(case when mother_age between 15 and 49 then 1 end) as group_count,
        max(case when mother_age < 50 then mother_age end) as last_age,
        -- Means per woman say nothing of the size of the sample.
        sum(case when mother_age in (25, 30) and women > 1 then dead end) as summary_deaths
    from {{ ref('parities') }}
    group by population_id
),

judged as (
    select
        censuses.*,
        eligible.obstacle,
        eligible.reason,
        eligible.obstacle is null as is_estimated
    from censuses
    inner join {{ ref('child_mortality__eligible') }} as eligible on censuses.population_id = eligible.population_id
),

estimates as (
    select
        *,
        years_before_census
        <= coalesce(lag(years_before_census) over (partition by population_id order by mother_age), 0) as is_misdated
    from {{ ref('brass_estimates') }}
),

entries as (
    select * from {{ ref('model_entries') }}
    where from_children
)

{{ finding('warning', 'nobody_counted', 'children counts no women, so it gives no estimate.', 'judged',
    "obstacle = 'nobody_counted'", method='child_mortality') }}
union all
{{ finding('warning', 'no_child_mortality',
    'Child mortality cannot be estimated: {reason}. Give all women, married or not, in five-year groups.',
    'judged', "obstacle = 'no_child_mortality'", method='child_mortality') }}
union all
{{ finding('warning', 'mothers_not_used',
    'Child mortality is estimated from mothers aged 15 to 49. Other rows, such as mother_age {unused_age}, are not used.',
    'judged', 'is_estimated and unused_age is not null', method='child_mortality') }}
union all
{{ finding('warning', 'mothers_missing',
    'children lacks a group of mothers below {last_age}. Each row is read as five years of age: split any wider one.',
    'judged', 'is_estimated and 10 + 5 * group_count < last_age') }}
union all
{{ finding('warning', 'few_child_deaths',
    'Mothers aged 25-34 report {summary_deaths:0} dead children, so chance alone moves child mortality by about
    {200 / sqrt(summary_deaths):0}%. Pool areas or the sexes.',
    'judged', 'is_estimated and summary_deaths > 0 and summary_deaths < 100') }}
union all
{{ finding('warning', 'outside_model_range',
    'No {family} table has the mortality that mothers aged {mother_age} report (a share of {proportion_dead:4} dead), so
    that group gives no under-five mortality. Check children_dead and children_surviving.',
    'estimates', 'level is null', age='mother_age', method='child_mortality') }}
union all
{{ finding('warning', 'child_mortality_misdated',
    'The estimate from mothers aged {mother_age} is dated {years_before_census:1} years before the census, which is out
    of order. Childbearing here is too early or too late for the method: check women, and do not trust the dates.',
    'estimates', 'is_misdated', age='mother_age', method='child_mortality', once=true) }}
union all
{{ finding('warning', 'child_mortality_is_earlier',
    'Model tables use under-five mortality of {1000 * under_five_q:1} per 1000, from the children of mothers aged 25-34.
    It describes about {floor(entry_year)}, not the year of the census. Give a later figure in indicators if there is one.',
    'entries') }}
