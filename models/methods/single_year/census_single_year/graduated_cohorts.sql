-- Ten-year hazards for censuses in which a survival ratio reaches 1, as one does wherever children are missed or ages
-- misreported. They are those of the model table that census_projection finds, times the ratio of counted to model
-- hazards around each age. The ratio is a normal-weighted mean that leaves out the youngest cohort, of whom
-- most are missed. Where hazards are small beside the errors of the counts, a prior holds the ratio near 1.
{% set bandwidth_years = '1e1' %}
{% set prior_hazard = '0.25e0' %}
with

cohorts as (
    select * from {{ ref('pivotal_cohorts') }}
    where single_year_form = 'refined'
    window by_pair as (partition by population_id)
    qualify max(survival_ratio) over by_pair >= 1 and count(survival_ratio) over by_pair = count(*) over by_pair
),

levels as (
    select * from {{ ref('census_model_levels') }}
    where method = 'census_projection' and population_id in (select cohorts.population_id from cohorts)
),

model_tables as ({{ table_at_level('levels', ['population_id'], ['lx', 'dx', 'person_years']) }}),

-- Survivors to the middle of each group. About 70% of the deaths at 1-4 come before age 2.5.
model_survivors as (
    select
        population_id,
        case when age = 1 then 2 else age + 2 end as middle_age,
        case when age = 1 then lx - 0.7e0 * dx else person_years / 5 end as survivors
    from model_tables
    where age > 0 and age_width is not null
),

expected as (
    select
        cohorts.population_id,
        cohorts.age,
        cohorts.ten_year_hazard as counted_hazard,
        ln(earlier.survivors / later.survivors) as model_hazard
    from cohorts
    inner join model_survivors as earlier
        on cohorts.population_id = earlier.population_id and cohorts.age = earlier.middle_age
    inner join model_survivors as later
        on cohorts.population_id = later.population_id and cohorts.age + 10 = later.middle_age
),

neighbours as (
    select
        expected.population_id,
        expected.age,
        expected.model_hazard,
        exp(-power((around.age - expected.age) / {{ bandwidth_years }}, 2) / 2) as weight,
        weight * around.counted_hazard as counted_part,
        weight * around.model_hazard as model_part
    from expected
    inner join expected as around on expected.population_id = around.population_id
    where around.age > 2
)

-- Beyond half or twice the model's, the ratio is error of the censuses.
select
    population_id,
    age,
    model_hazard * least(greatest(
        (sum(counted_part) + {{ prior_hazard }}) / (sum(model_part) + {{ prior_hazard }}), 0.5e0
    ), 2e0) as ten_year_hazard
from neighbours
group by population_id, age, model_hazard
