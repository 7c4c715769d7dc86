-- The smoothings that return five-year groups, before any repair.
-- All but united_nations split ten-year totals afresh. A group that a formula cannot reach keeps its count.
{% set methods = ['arriaga', 'carrier_farrag', 'karup_king_newton', 'united_nations', 'strong'] %}
with

counts as ({{ rows_to_smooth(ref('five_year_counts'), methods) }}),

closed_groups as (
    select
        population_id,
        age,
        population as counted,
        age - (age - min(age) over (partition by population_id)) % 10 as decade,
        (
            10 * population + 4 * (lag(population) over by_age + lead(population) over by_age)
            - lag(population, 2) over by_age - lead(population, 2) over by_age
        ) / 16 as united_nations
    from counts
    where age_width is not null
    window by_age as (partition by population_id order by age)
),

decades as (
    select
        population_id,
        decade,
        sum(counted) as total
    from closed_groups
    group by population_id, decade
    having count(*) = 2
),

averaged as (
    select
        *,
        decade between 10 and 60 as is_rescaled,
        coalesce({{ one_two_one('total', '(partition by population_id order by decade)') }}, total) as average
    from decades
),

-- The strong smoothing averages the decades, then brings ages 10-69 back to their counted total.
decade_totals as (
    select
        population_id,
        decade,
        total,
        average * case
            when is_rescaled then coalesce(sum(total) over rescaled / nullif(sum(average) over rescaled, 0), 1) else 1
        end as strong_total
    from averaged
    window rescaled as (partition by population_id, is_rescaled)
),

older_halves as (
    select
        *,
        {% for method, total in {'arriaga': 'total', 'strong': 'strong_total'}.items() %}
            coalesce(
                (11 * {{ total }} - lag({{ total }}) over by_decade + 2 * lead({{ total }}) over by_decade) / 24,
                (8 * {{ total }} + 5 * lead({{ total }}) over by_decade - lead({{ total }}, 2) over by_decade) / 24,
                (16 * {{ total }} - 5 * lag({{ total }}) over by_decade + lag({{ total }}, 2) over by_decade) / 24
            ) as {{ method }},
        {% endfor %}
        total / (1 + power(nullif(lag(total) over by_decade, 0) / nullif(lead(total) over by_decade, 0), 0.25e0))
            as carrier_farrag,
        total / 2 - (lag(total) over by_decade - lead(total) over by_decade) / 16 as karup_king_newton,
        lag(total) over by_decade + lead(total) over by_decade is not null as is_inner
    from decade_totals
    window by_decade as (partition by population_id order by decade)
),

smoothed as (
    select
        closed_groups.population_id,
        requests.method,
        closed_groups.age,
        closed_groups.decade,
        closed_groups.counted,
        closed_groups.united_nations,
        older_halves.is_inner,
        case when requests.method = 'strong' then older_halves.strong_total else older_halves.total end as decade_total,
        case requests.method
            when 'arriaga' then older_halves.arriaga
            when 'strong' then older_halves.strong
            when 'carrier_farrag' then older_halves.carrier_farrag
            when 'karup_king_newton' then older_halves.karup_king_newton
        end as older_half
    from closed_groups
    inner join {{ ref('smoothing_requests') }} as requests on closed_groups.population_id = requests.population_id
    left join older_halves on {{ same('closed_groups', 'older_halves', ['population_id', 'decade']) }}
    where
        requests.method in ('{{ methods | join("', '") }}')
        and requests.obstacle is null
)

select
    population_id,
    method,
    age,
    case when method = 'united_nations' then age else decade end as group_age,
    counted,
    -- Null where Carrier-Farrag meets an empty decade.
    case
        when method = 'united_nations' then coalesce(united_nations, counted)
        when older_half is null and (decade_total = 0 or not coalesce(is_inner, false)) then counted
        when age = decade then decade_total - older_half
        else older_half
    end as population
from smoothed
