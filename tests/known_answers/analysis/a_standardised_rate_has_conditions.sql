-- With weights of 0.9 and 0.1. A direct rate takes ten deaths (not 2) and ages from 0 (not 3), and its lower limit
-- stops at 0 (4). It is rough with an open group under 75 (5) or a group of over ten years (6). No deaths (7) give an
-- SMR from 0 to 3.688879 / E, and a parent without any gives none (8). A death in a group that spans 75 loses (75 -
-- x)^2 / 2n.
{% call known_answer(['standardised_rates']) %}

cases (population_id, standard, ages, deaths, old_people, parent_id, note_start) as (
    values
    (1, 'tens', [0, 10, 20, 30, 40, 50, 60, 70, 75], 10, 100, null, null),
    (2, 'tens', [0, 10, 20, 30, 40, 50, 60, 70, 75], 9.9, 100, null, 'Fewer than'),
    (3, 'tens', [10, 20, 30, 40, 50, 60, 70, 75], 10, 100, null, 'The ages s'),
    (5, 'odd', [0, 10, 20, 30, 40, 50, 60, 70, 74], 10, 100, null, 'The open g'),
    (6, 'odd', [0, 10, 20, 30, 40, 50, 60, 64, 75], 10, 100, null, 'The open g'),
    (7, 'tens', [0, 75], 0, 100, 1, 'Fewer than'), (8, 'tens', [0, 75], 10, 100, 7, 'The open g'),
    (9, 'tens', [0, 74, 76], 10, 100, null, 'The open g')
),

given_standard_ages as (
    select standard, age, if(age = 0, 1, 0.9 - age / 100) as share_above
    from (select distinct standard, unnest(ages) as age from cases)
    union all
    values ('two', 0, 1), ('two', 75, 0.1)
),

given_analysed_tables as (select population_id, standard, parent_id from cases union all values (4, 'two', null)),

counts (population_id, age, deaths, people) as (
    select population_id, age, if(age = if(population_id = 9, 74, ages[-1]), deaths, 0), old_people
    from cases, unnest(ages) as groups (age)
    union all
    values (4, 0, 9.9, 1e9), (4, 75, 0.1, 1)
),

given_rate_groups as (
    select
        population_id, 'all' as cause, age,
        (lead(age) over (partition by population_id order by age)) - age as age_width,
        deaths::double as deaths, deaths::double as counted_deaths, sum(deaths::double) over older as deaths_above,
        deaths_above as counted_above, sum(people) over older as person_years_above, true as starts_rate,
        true as has_people
    from counts
    window older as (partition by population_id order by age desc)
),

given_standard_years_lost as (select age, 110 - age as years_lost from range(106) as ages (age)),

found_rates as (select *, left(note, 10) as note_start from computed_standardised_estimates),

expected_rates as (select population_id, note_start from cases),

expected_rates_2 (population_id, standardised_rate_per_100000, years_lost, years_lost_before_75) as (
    values (1, 1500, 300, 0), (2, null, 297, 0), (3, null, null, null), (5, 1600, 300, null), (9, 200, 350, 2.5)
),

expected_rates_3 (population_id, standardised_rate_lower) as (values (4, 0)),

expected_rates_4 (population_id, smr, smr_lower, smr_upper, tolerance) as (
    values (7, 0, 0, 0.3688879, 1e-6), (8, null, null, null, 0)
)

{% endcall %}
