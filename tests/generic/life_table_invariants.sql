{# What holds for every life table of every method. #}

{% test probabilities_in_range(model) %}
    select * from {{ model }}
    where not coalesce(case when age_width is null then qx = 1 else qx >= 0 and qx < 1 end, false)
{% endtest %}

{% test survivors_never_rise(model) %}
    select * from {{ model }}
    qualify not coalesce(lx > 0 and lx <= lag(lx, 1, 1e5) over (partition by life_table_id order by age) * (1 + 1e-12), false)
{% endtest %}

{# Between the years lived if all who die did so at once, and if nobody died. #}
{% test person_years_in_bounds(model) %}
    select * from {{ model }}
    where not coalesce(case
        when age_width is null then person_years > 0
        else person_years between age_width * (lx - dx) * (1 - 1e-9) and age_width * lx * (1 + 1e-9)
    end, false)
{% endtest %}

{% test columns_agree(model) %}
    with neighbours as (
        select
            *,
            lead(age) over by_age as next_age,
            lead(lx, 1, 0e0) over by_age as next_lx,
            lead(person_years_above, 1, 0e0) over by_age as next_years_above
        from {{ model }}
        window by_age as (partition by life_table_id order by age)
    )

    select * from neighbours
    where next_age - age is distinct from age_width
        {%- for left, right in [
            ('dx', 'lx * qx'),
            ('dx', 'lx - next_lx'),
            ('dx', 'mx * person_years'),
            ('person_years', 'coalesce(age_width, 0) * next_lx + ax * dx'),
            ('person_years_above', 'person_years + next_years_above'),
            ('person_years_above', 'ex * lx')
        ] %}
        or not {{ is_close(left, '(' ~ right ~ ')', '1e-8 * lx') }}
        {%- endfor %}
{% endtest %}

{# Exactly one, never an as_published one, and none if the population has no others. #}
{% test one_recommended_table(model) %}
    select {{ key_columns('tables') }}
    from {{ model }} as tables
    group by {{ key_columns('tables') }}
    having count(case when recommended then 1 end) != max(case when variant like '%as_published%' then 0 else 1 end)
        or count(case when recommended and variant like '%as_published%' then 1 end) > 0
{% endtest %}
