-- The UN's verdicts on Whipple's index change at 105, 110, 125 and 175. Each index needs all of its ages and no others:
-- 23-62 for Whipple's, 23-77 for Bachi's and 21-64 for Spoorenberg's. Where nobody is counted (20) there is none.
{% call known_answer(['myers_digits', 'heaping_estimates']) %}

cases (population_id, whipple, first_age, last_age, verdict, has_bachi, has_spoorenberg) as (
    values
    (1, 104.9, 23, 62, 'very accurate', false, false), (2, 105.1, 23, 77, 'fairly accurate', true, false),
    (3, 109.9, 21, 64, 'fairly accurate', false, true), (4, 110.1, 22, 76, 'approximate', false, false),
    (5, 124.9, 21, 63, 'approximate', false, false), (6, 125.1, 0, 99, 'rough', true, true),
    (7, 174.9, 23, 62, 'rough', false, false), (8, 175.1, 23, 62, 'very rough', false, false),
    (9, 100, 24, 99, null, false, false), (10, 100, 0, 61, null, false, false), (20, null, 0, 99, null, false, false)
),

given_input_population as (
    select
        population_id, age, 1 as age_width,
        coalesce(if(age % 5 = 0, whipple, (500 - whipple) / 4), 0) as stated_population
    from cases, range(100) as ages (age)
    where age between first_age and last_age
),

given_age_heaping__eligible as (select population_id from cases),

{{ given_settings("
    (1, 'myers_from_age', '30'), (1, 'myers_to_age', '49'), (2, 'myers_from_age', '30'), (2, 'myers_to_age', '39'),
    (3, 'myers_from_age', '30'), (3, 'myers_to_age', '50')
") }},

found_indices as (
    select *, bachi is not null as has_bachi, spoorenberg is not null as has_spoorenberg, myers is not null as has_myers
    from computed_heaping_estimates
),

exactly_indices as (
    select population_id, verdict, has_bachi, has_spoorenberg, population_id in (1, 6) as has_myers from cases
)

{% endcall %}
