-- Every smoothing as its formulas give it. A repair stays inside the rows that share a group_age.
{{ config(materialized='ephemeral') }}
select
    population_id,
    method,
    age,
    1 as age_width,
    group_age,
    group_population / 5 as counted,
    population
from {{ ref('split_groups') }}
union all
select
    population_id,
    method,
    age,
    5 as age_width,
    group_age,
    counted,
    population
from {{ ref('smoothed_groups') }}
union all
select
    counts.population_id,
    requests.method,
    counts.age,
    counts.age_width,
    counts.age as group_age,
    counts.population as counted,
    counts.population
from {{ ref('five_year_counts') }} as counts
inner join {{ ref('smoothing_requests') }} as requests on counts.population_id = requests.population_id
where counts.age_width is null and requests.obstacle is null and not requests.from_single_years
{% for procedure in ['census_1961', 'census_1971'] %}
    union all
    select
        population_id,
        '{{ procedure }}' as method,
        age,
        case when age < 70 then 1 end as age_width,
        {{ five_year_group('age') }} as group_age,
        counted,
        population
    from {{ ref(procedure ~ '_counts') }}
{% endfor %}
