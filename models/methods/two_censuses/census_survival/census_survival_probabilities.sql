-- The chance of dying in each five-year group from 5-9 to 55-59, from the ten-year ratios S or as given.
with

given as (
    select
        population_id,
        age,
        value as qx
    from {{ ref('input_parameters') }}
    where
        method = 'census_survival' and parameter = 'qx'
        and age between 5 and 55 and age % 5 = 0 and value > 0 and value < 1
    qualify count(*) over (partition by population_id) = 11
),

ratios as (
    select
        population_id,
        age,
        smoothed_ratio as ratio,
        lag(smoothed_ratio) over (partition by population_id order by age) as younger_ratio
    from {{ ref('smoothed_survival_ratios') }}
    where smoothed_ratio is not null and population_id not in (select given.population_id from given)
)

-- The cohort x-5 to x-1 lives its ten years around the group x to x+4. S(0) spans infancy, so q(5) is q(10).
select
    population_id,
    'centred' as variant,
    age,
    1e0 - sqrt(case when age = 5 then ratio else younger_ratio end) as qx
from ratios
where age >= 5
union all
-- Shukla's form is centred for single ages; with five-year groups it describes ages 2.5 years too old.
select
    population_id,
    'as_published' as variant,
    age,
    1e0 - power(younger_ratio * ratio, 0.25e0) as qx
from ratios
where age >= 5
{% for variant in ['given_qx', 'as_published'] %}
    union all
    select
        population_id,
        '{{ variant }}' as variant,
        age,
        qx
    from given
{% endfor %}
