-- The ratios of the twelve cohorts 0-4 to 55-59, smoothed 1-2-1 while any is 1 or more (Shukla 1984, III C).
-- An end ratio of 1 or more takes its smoothed neighbour's value. After 20 passes the ratios are given up.
{% set ages = range(0, 60, 5) | list %}
{% set largest %}greatest({% for age in ages %}s{{ age }}{{ ', ' if not loop.last }}{% endfor %}){% endset %}
with recursive

passes as (
    select
        population_id,
        {% for age in ages %}
            max(case when age = {{ age }} then corrected_ratio end) as s{{ age }},
        {% endfor %}
        0 as pass_count
    from {{ ref('census_cohorts') }}
    where
        age < 60 and corrected_ratio > 0
        and population_id in (
            select eligible.population_id from {{ ref('census_survival__eligible') }} as eligible
            where eligible.obstacle is null
        )
    group by population_id
    having count(*) = 12
    union all
    select
        passes.population_id,
        {% for age in ages %}
            {% set centre = [[age, 5] | max, 50] | min %}
            {% set smoothed = '(passes.s%d + 2 * passes.s%d + passes.s%d) / 4' % (centre - 5, centre, centre + 5) %}
            {% if age == centre %}
                {{ smoothed }} as next_s{{ age }},
            {% else %}
                case when passes.s{{ age }} < 1 then passes.s{{ age }} else {{ smoothed }} end as next_s{{ age }},
            {% endif %}
        {% endfor %}
        passes.pass_count + 1 as next_pass_count
    from passes
    where {{ largest }} >= 1 and passes.pass_count < 20
)

select
    passes.population_id,
    passes.pass_count,
    cohorts.age,
    case
        when {{ largest }} < 1
            then case cohorts.age
                {% for age in ages %}
                    when {{ age }} then passes.s{{ age }}
                {% endfor %}
            end
    end as smoothed_ratio
from passes
cross join {{ whole_numbers('age', 0, 55, 5) }} as cohorts
where {{ largest }} < 1 or passes.pass_count = 20
