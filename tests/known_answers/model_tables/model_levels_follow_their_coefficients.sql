-- One level of each system from its printed coefficients: Wilmoth and others (2012), and the United Nations (1982),
-- with Greville's ax. The UN pairs the sexes at equal e0, and both sexes are 105 boys and 100 girls.
{% call known_answer([]) %}

found_wilmoth as (
    select
        age, qx, qx / (coalesce(age_width, 0) * (1 - qx) + ax * qx) as mx,
        1 - product(1 - qx) over (order by age) as dead, ax
    from {{ ref('log_quadratic_levels') }}
    where sex = 'male' and level = 150
),

found_un as (from {{ ref('un_1982_levels') }} where family = 'south_asian' and sex = 'male' and level = 30),

found_levels as (from {{ ref('model_levels') }} where family = 'south_asian' and level = 30 and age in (0, 60, 85)),

found_steps as (
    from {{ ref('model_level_steps') }} where family = 'west' and level in (1, 20, 26) and measure in ('q2', 'e0')
),

found_ranges as (from {{ ref('model_ranges') }} where family = 'standard' and sex = 'male' and measure = 'q5'),

printed as (
    select age, logit_qx - 1.5 * component_1 as logit
    from {{ ref('un_1982_patterns') }} inner join {{ ref('un_1982_components') }} using (sex, age)
    where family = 'south_asian' and sex = 'male'
),

un as (
    select age, 1 / (1 + exp(-2 * logit)) as qx, qx / (5 - 2.5 * qx) as mx
    from (from printed union all select 90, 3 * max(logit) - 2 * min(logit) from printed where age >= 75)
),

toddlers as (
    select sex, 1 - min(lx) / 1e5 - (weight + slope * (max(lx) / 1e5 - 0.9)) * (max(lx) - min(lx)) / 1e5 as dead
    from {{ ref('coale_demeny_levels') }} as levels
    inner join {{ ref('coale_demeny_child_weights') }} as weights using (family, sex)
    where family = 'west' and level = 20 and levels.age in (1, 5) and weights.age = 2
    group by sex, weight, slope
),

expected_wilmoth as (
    select age, exp(a - 3 * b + 9 * c) as mx from {{ ref('log_quadratic_coefficients') }} where sex = 'male'
),

expected_wilmoth_2 (age, dead) as (values (1, exp(-3))),

expected_un as (select age, qx from un),

expected_un_2 as (
    select age, 2.5 - 25 / 12 * (mx - ln(lead(mx) over by_age / lag(mx) over by_age) / 10) as ax
    from un
    window by_age as (order by age)
    qualify age = 60
),

expected_levels as (
    select unnest(['male', 'female']) as sex, 0 as age, ex as years_above
    from ({{ first_expectancy('found_un', 'level') }})
),

expected_levels_2 as (
    select 'both' as sex, age, sum(if(sex = 'male', 105, 100) * lx) / 205 as lx
    from found_levels
    where sex != 'both'
    group by age
),

expected_steps as (
    select sex, 20 as level, dead as at_level from toddlers
    union all
    select 'both', 20, sum(if(sex = 'male', 105, 100) * dead) / 205 from toddlers
),

-- The ends reach a thousandth of a step further.
expected_steps_2 as (
    select
        'female' as sex, unnest([1, 26]) as level, unnest([19.9975, 82.5]) as entry_from,
        unnest([22.5, 85.0025]) as entry_below, 1e-5 as tolerance
),

exactly_ranges (lowest, highest) as (values (1000 * exp(-346 / 50), 1000 * exp(-18 / 50)))

{% endcall %}
