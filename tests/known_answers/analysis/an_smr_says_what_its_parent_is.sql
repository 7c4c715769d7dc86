-- In each period a district lies under a state whose table is modelled, corrected, cautioned or plain. A benchmarked
-- district (5) already has its state's correction, and its counted deaths are scaled as its rates were.
{% call known_answer(['analysed_tables', 'deaths_by_age']) %}

cases (year, evidence, caution, words) as (
    values
    (1, 'modelled', null, 'modelled'), (2, 'corrected', null, 'corrected'), (3, 'measured', 'Odd.', 'Odd'),
    (4, 'measured', null, ''), (5, 'corrected', null, '')
),

places as (
    select year, 'State', 'District', 'total', 'male', year, year from cases
    union all
    select 10 + year, null, 'State', 'total', 'male', year, year from cases
),

{{ given_places() }},

given_published_tables as (
    select
        population_id, population_id as table_id, true as recommended, 'small_area' as method, 0 as first_age,
        if(population_id = 5, 'benchmarked', 'recorded') as variant
    from given_populations
),

given_table_verdicts (table_id, evidence, caution, do_not_quote) as (
    select year, 'measured', null, false from cases union all select 10 + year, evidence, caution, false from cases
),

given_benchmark_choices (population_id, source_variant) as (values (5, 'recorded')),

given_benchmark_ages (population_id, age, mx) as (values (5, 0, 0.01)),

given_all_table_ages (table_id, age, mx, lx, person_years_above) as (values (5, 0, 0.015, 1500, 1e5)),

given_deaths_and_exposure (population_id, age, deaths, exposure) as (values (5, 0, 12, 400)),

found_notes as (
    select population_id, regexp_extract(coalesce(parent_note, ''), 'modelled|corrected|Odd') as words
    from computed_analysed_tables
),

expected_notes as (select year as population_id, words from cases),

exactly_deaths_by_age (population_id, deaths, counted_deaths) as (values (5, 18, 12))

{% endcall %}
