-- Hazards from 45 that rise by a half in each group and stand exp(0.1) above and below that in turn: a zigzag of 0.2.
-- The state's table of ten years before is moved along the trend, for itself and for a rural district.
{% call known_answer(['observed_levels', 'reference_levels']) %}

places as (
    values
    (1, 'Country', 'State', 'total', 'female', 2001, 2001), (2, 'Country', 'State', 'total', 'female', 2011, 2011),
    (3, 'State', 'District', 'rural', 'female', 2011, 2011), (4, null, 'Country', 'total', 'female', 2001, 2001),
    (5, 'Country', 'Other state', 'total', 'female', 2001, 2001)
),

{{ given_places() }},

given_observed_tables as (
    select
        population_id, population_id as table_id, if(population_id in (1, 4), 'supplied', 'death_rates') as method,
        'recorded' as variant
    from given_populations
),

hazards as (
    select 45 + 5 * n as age, 0.02 * 1.5 ^ n * exp(if(n % 2 = 1, 0.1, -0.1)) as hazard from range(6) as steps (n)
),

survivors (age, lx) as (
    values (0, 1e5), (1, 95e3), (5, 92e3), (15, 90e3), (45, 80e3)
    union all
    select age + 5, 80e3 * exp(-sum(hazard) over (order by age)) from hazards
),

given_observed_table_ages as (select unnest([1, 4]) as table_id, age, lx, 70 - 0.8 * age as ex from survivors),

expected_observed_levels as (
    select 0.05 as infant_q, 0.08 as under_five_q, ln(9 / 8) + sum(hazard) as adult_hazard, 0.2 as zigzag, 70 as e0
    from hazards
    where age < 60
),

exactly_reference_levels (population_id, e5, e60, e70, under_five_q, e5_error, child_error) as (
    values
    (2, 68, 23, 14 + 2 / 3, 0.08 * exp(-0.45), sqrt(1.3 ^ 2 + 0.8 ^ 2), 0.25),
    (3, 68, 23, 14 + 2 / 3, 0.08 * exp(-0.45), sqrt(1.9 ^ 2 + 0.8 ^ 2 + 1.8 ^ 2), sqrt(0.35 ^ 2 + 0.15 ^ 2 + 0.35 ^ 2)),
    (5, 66, 22, 14, 0.08, 2.3, 0.55)
)

{% endcall %}
