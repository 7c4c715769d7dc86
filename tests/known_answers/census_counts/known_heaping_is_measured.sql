-- 1: a quarter of every other age moves to 0 or 5. 2: a straight line, which Myers' original blend finds even.
-- 3: everybody on one digit, the top of each scale. 4: a flat population, whose digits the default blend weighs 51 to 60.
{% call known_answer(['age_heaping__eligible', 'myers_digits', 'heaping_estimates']) %}

given_input_population as (
    select
        unnest([1, 2, 3, 4]) as population_id, age, 1 as age_width,
        unnest([if(age % 5 = 0, 200, 75), 1000 - 8 * age, if(age % 10 = 0, 50, 0), 100]) as stated_population
    from range(90) as ages (age)
),

{{ given_settings("(1, 'myers_blend', 'original'), (2, 'myers_blend', 'original')") }},

expected_heaping_estimates (population_id, whipple, myers, index_of_preference, bachi, spoorenberg, verdict) as (
    values (1, 200, 20, 40, 20, 4, 'very rough'), (3, 500, 90, 180, 90, null, 'very rough'),
    (4, 100, 1250 / 555, 2500 / 555, 0, 0, 'very accurate')
),

expected_heaping_estimates_2 (population_id, myers, spoorenberg) as (values (2, 0, 0)),

expected_myers_digits as (select 4 as population_id, digit, 100 * (51 + digit) / 555 as blended_percent from range(10) as digits (digit))

{% endcall %}
