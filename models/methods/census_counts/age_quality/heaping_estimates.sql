-- Indices of age heaping. Each is null unless every age of its window is a single year and somebody is counted in it.
with

single_years as (select * from {{ ref('reported_single_years') }}),

settings as ({{ settings_for('single_years', numbers=['myers_from_age', 'myers_to_age']) }}),

whipple_indices as (
    select
        population_id,
        500e0 * sum(population) filter (where age % 5 = 0) / nullif(sum(population), 0) as whipple
    from single_years
    where age between 23 and 62
    group by population_id
    having count(*) = 40
),

myers_indices as ({{ myers_indices(ref('myers_digits')) }}),

-- A digit's share is the mean over two windows of 50 years, from the age in 23-27 that ends like it and from the next.
bachi_windows as (
    select
        population_id,
        {% for name, start in {'earlier': 23, 'later': 24}.items() %}
            {% set in_window = 'age - (digit + 2) % 5 between ' ~ start ~ ' and ' ~ (start + 49) %}
            100e0 * sum(population) filter (where {{ in_window }} and age % 10 = digit)
            / nullif(sum(population) filter (where {{ in_window }}), 0) as {{ name }},
        {% endfor %}
        digit
    from single_years
    cross join {{ whole_numbers('digit', 0, 9) }} as digits
    where age between 23 and 77
    group by population_id, digit
    having count(*) = 55
),

bachi_indices as (
    select
        population_id,
        sum(abs((earlier + later) / 2 - 10)) / 2 as bachi
    from bachi_windows
    group by population_id
    having count(earlier + later) = 10
),

-- Noumbissi sets each digit's ages in 23-62 against the five years around them; Spoorenberg sums the departures.
neighbourhoods as (
    select
        *,
        count(*) over (partition by population_id) as years_found,
        sum(population) over (partition by population_id order by age rows between 2 preceding and 2 following)
            as around
    from single_years
    where age between 21 and 64
),

noumbissi_indices as (
    select
        population_id,
        5e0 * sum(population) / nullif(sum(around), 0) as noumbissi
    from neighbourhoods
    where age between 23 and 62 and years_found = 44
    group by population_id, age % 10
),

spoorenberg_indices as (
    select
        population_id,
        sum(abs(noumbissi - 1)) as spoorenberg
    from noumbissi_indices
    group by population_id
    having count(noumbissi) = 10
)

select
    settings.population_id,
    whipple,
    case
        when whipple < 105 then 'very accurate'
        when whipple < 110 then 'fairly accurate'
        when whipple < 125 then 'approximate'
        when whipple <= 175 then 'rough'
        when whipple > 175 then 'very rough'
    end as verdict,
    myers,
    index_of_preference,
    bachi,
    spoorenberg,
    cast(settings.myers_from_age as int) as myers_from_age,
    cast(settings.myers_to_age as int) as myers_to_age
from settings
left join whipple_indices on settings.population_id = whipple_indices.population_id
left join myers_indices on settings.population_id = myers_indices.population_id
left join bachi_indices on settings.population_id = bachi_indices.population_id
left join spoorenberg_indices on settings.population_id = spoorenberg_indices.population_id
