-- 1: a quarter of every other age moves to 0 or 5. 2: a straight line, which Myers' original blend finds even. 3:
-- everybody on one digit, the top of each scale. 4: a flat population, whose digits the default blend weighs 51 to 60.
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

-- Bachi's two windows for a digit, on the line: five ages with the mean of the digit's, of fifty with the mean of the
-- window.
expected_heaping_estimates_3 as (
    select 2 as population_id, sum(abs(share - 10)) / 2 as bachi
    from (
        select
            digit, avg(10 * (1000 - 8 * (start + (digit + 100 - start) % 10 + 20)) / (1000 - 8 * (start + 24.5)))
                as share
        from (select first_age % 10 as digit, unnest([0, 1]) + 23 + (first_age - 23) % 5 as start
            from range(23, 33) as ages (first_age))
        group by digit
    )
),

expected_myers_digits as (
    select 4 as population_id, digit, 100 * (51 + digit) / 555 as blended_percent from range(10) as digits (digit)
)

{% endcall %}
