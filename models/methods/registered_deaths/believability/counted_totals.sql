-- The counts behind each population's rates, which say how much is chance. Births are a fifth of the years under 5.
select
    population_id,
    sum(exposure / years) as people,
    sum(case when age < 5 then exposure / years end) as people_under_five,
    sum(deaths) as all_deaths,
    sum(case when age < 5 then exposure end) / 5 as births,
    sum(case when age between 45 and 74 then deaths end) as deaths_45_to_74,
    {% for age in [50, 55, 60] %}
        sum(case when age between {{ age }} and {{ age + 4 }} then exposure / years end) as people_at_{{ age }},
    {% endfor %}
    count(case when age in (50, 55, 60, 65) then 1 end) = 4 as has_five_year_groups
from {{ ref('deaths_and_exposure') }}
group by population_id
