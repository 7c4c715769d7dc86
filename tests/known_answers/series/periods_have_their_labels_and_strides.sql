-- 1901-11 is followed by 1911-21, 2011-12 by 2012-13 and 1976-80 by 1981-85. A label drops only the same century.
{% call known_answer([]) %}

found_periods as (
    select
        first_year, {{ period_label('first_year', 'last_year') }} as label,
        {{ period_stride('(last_year - first_year)') }} as stride
    from (values (1901, 1911), (2011, 2012), (1976, 1980), (1991, 2001), (2015, 2015), (2016, 2018), (2019, 2024),
        (1999, 2000)) as periods (first_year, last_year)
),

exactly_periods (label, stride) as (
    values
    ('1901-11', 10), ('2011-12', 1), ('1976-80', 5), ('1991-2001', 10), ('2015', 1), ('2016-18', 3), ('2019-24', 5),
    ('1999-2000', 1)
)

{% endcall %}
