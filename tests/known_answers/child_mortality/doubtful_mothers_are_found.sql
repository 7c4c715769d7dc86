-- Mothers aged 15 to 34. Those of 1 report 100 dead children at 25-34 and those of 2 report 99. 3 lacks a group, and 4
-- and 5 have one outside the childbearing ages. In 2 the older mothers' estimate is dated after the younger ones'.
{% call known_answer(['child_mortality__problems']) %}

given_parities as (
    select population_id, mother_age, 2 as women, if(population_id = 2 and mother_age = 30, 49, 50) as dead
    from range(1, 6) as censuses (population_id), range(15, 35, 5) as ages (mother_age)
    where (population_id, mother_age) != (3, 20)
    union all
    values (4, 14, 2, 0), (5, 50, 2, 0)
),

given_child_mortality__eligible as (select distinct population_id from given_parities),

given_brass_estimates (population_id, mother_age, level, years_before_census) as (
    values (1, 15, 9, 0.5), (1, 20, 9, 2), (2, 15, 9, 2), (2, 20, 9, 1.9)
),

exactly_child_mortality__problems (population_id, code) as (
    values
    (2, 'few_child_deaths'), (2, 'child_mortality_misdated'), (3, 'mothers_missing'), (4, 'mothers_not_used'),
    (5, 'mothers_not_used')
)

{% endcall %}
