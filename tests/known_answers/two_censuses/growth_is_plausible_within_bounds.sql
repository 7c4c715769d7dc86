-- Growth is plausible from -0.5% to 4% a year, and within 1.25 points of the median of five siblings (6 to 10) but not
-- of four (11 to 14). An area is large from 3 million of a sex, down to the areas under a country. Survival ratios take
-- groups from 0 to 59 and then to 69.
{% call known_answer(['intercensal_periods', 'census_survival__eligible']) %}

cases (population_id, parent_area, growth, people, is_growth_plausible, is_large_area) as (
    values
    (1, null, -0.0049, 3e6, true, true), (2, null, -0.0051, 2.99e6, false, false), (3, null, 0.0399, 1, true, false),
    (4, null, 0.0401, 1, false, false), (6, 'Area 1', 0.02, 3e6, true, true), (7, 'Area 1', 0.02, 9, true, false),
    (8, 'Area 1', 0.02, 9, true, false), (9, 'Area 1', 0.0324, 9, true, false), (10, 'Area 1', 0.0074, 9, false, false),
    (11, 'Area 6', 0.02, 3e6, true, false), (12, 'Area 6', 0.02, 9, true, false), (13, 'Area 6', 0.02, 9, true, false),
    (14, 'Area 6', 0, 9, true, false)
),

places as (select population_id, parent_area, 'Area ' || population_id, 'total', 'male', 2001, 2011 from cases),

{{ given_places() }},

given_census_spans as (
    select
        population_id, 10 as years_apart, true as is_decade, true as has_five_year_groups,
        (population_id = 2)::int as first_from,
        60 - (population_id = 3)::int as first_to, 70 - (population_id = 4)::int as second_to
    from cases
),

given_corrected_censuses as (
    select population_id, unnest([1, 2]) as census, 80 as age, unnest([people / exp(10 * growth), people]) as population
    from cases
),

exactly_intercensal_periods as (select population_id, is_growth_plausible, is_large_area from cases),

expected_census_survival__eligible as (
    select n as population_id, if(n > 1, 'too_few_cohorts', null) as obstacle from range(1, 5) as pairs (n)
)

{% endcall %}
