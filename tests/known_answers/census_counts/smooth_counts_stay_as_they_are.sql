-- Each formula gives back the curve that it assumes: 1 is a straight line, 2 a parabola and 3 an exponential.
-- The strong smoothing and Grabill's change a parabola, but keep its total.
{% call known_answer([
    'five_year_counts', 'smoothed_population__eligible', 'smoothing_requests', 'graduation_panels', 'split_groups',
    'smoothed_groups'
]) %}

given_populations as (select unnest([1, 2, 3]) as population_id),

given_age_distributions as (select population_id, true as is_count from given_populations),

given_input_population as (
    select
        population_id, age, if(age < 80, 1, null) as age_width,
        [900 - 8 * age, 50 + (90 - age) ^ 2 / 9, 900 * 0.97 ^ age][population_id] as population
    from given_populations, range(81) as ages (age)
),

found_errors as (
    select
        population_id, method, count(*) as ages, round(max(abs(split.population / truth.population - 1)), 3) as error
    from computed_split_groups as split inner join given_input_population as truth using (population_id, age)
    group by all
    union all
    select population_id, method, count(*), max(abs(population / counted - 1))
    from computed_smoothed_groups
    group by all
),

found_totals as (
    select method, sum(population) as people from computed_split_groups where population_id = 2 group by all
    union all
    select method, sum(population)
    from computed_smoothed_groups
    where population_id = 2 and age between 10 and 65
    group by all
),

-- Grabill's own panel, faded into the parabola that Sprague's gives back. One factor restores the total.
faded as (
    select
        truth.age, truth.population,
        if(least(truth.age, 79 - truth.age) < 10, exp(least(truth.age, 79 - truth.age) - 9.1), 1) as weight,
        truth.population + weight * (sum(panel.multiplier * groups.population) - truth.population) as blend
    from given_input_population as truth
    inner join {{ ref('graduation_multipliers') }} as panel
        on panel.method = 'grabill' and panel.year_in_group = truth.age % 5
    inner join given_input_population as groups
        on groups.age // 5 = truth.age // 5 + panel.group_offset and groups.age < 80
    where truth.population_id = 2 and groups.population_id = 2 and truth.age < 80
    group by truth.age, truth.population
),

found_grabill as (from computed_split_groups where population_id = 2 and method = 'grabill' and age in (8, 40, 72)),

expected_errors (population_id, method, ages, error) as (
    values
    (2, 'sprague', 80, 0), (1, 'karup_king', 80, 0), (1, 'beers_ordinary', 80, 0), (1, 'beers_modified', 80, 0),
    (2, 'united_nations', 16, 0), (2, 'karup_king_newton', 16, 0), (1, 'arriaga', 16, 0), (1, 'strong', 16, 0),
    (3, 'carrier_farrag', 16, 0)
),

expected_totals as (
    select
        unnest(['grabill', 'strong']) as method,
        unnest([sum(population), sum(population) filter (age between 10 and 69)]) as people
    from faded
),

expected_grabill as (
    select age, blend * (1 + weight * sum(population - blend) over () / sum(weight * blend) over ()) as population
    from faded
    qualify age in (8, 40, 72)
)

{% endcall %}
