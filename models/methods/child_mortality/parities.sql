-- Mean parity and the share of children dead by age of mother, and the two ratios that describe early childbearing.
with

groups_of_mothers as (
    select
        population_id,
        cast(mother_age as int) as mother_age,
        women,
        children_ever_born,
        coalesce(children_dead, children_ever_born - children_surviving) as dead,
        children_ever_born / nullif(women, 0) as mean_parity,
        dead / nullif(children_ever_born, 0) as proportion_dead,
        {{ decimal_year('census_date') }} as given_year
    from ({{ accepted_rows('keyed_children') }}) as accepted
)

select
    *,
    {% for age in [15, 20, 25] %}
        max(case when mother_age = {{ age }} then mean_parity end) over by_population as p{{ loop.index }},
    {% endfor %}
    max(given_year) over by_population as census_year,
    max(mother_age between 16 and 49 and mother_age % 5 != 0) over by_population as has_other_groups
from groups_of_mothers
window by_population as (partition by population_id)
