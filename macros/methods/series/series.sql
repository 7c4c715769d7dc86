{# The fewest periods that make a series. #}
{% macro shortest_series() %}
    {{ return(3) }}
{% endmacro %}

{# The mean of the two years that name a period: 1906 for 1901-11, and 2011 for 2011. Only its differences are used. #}
{% macro mean_of_end_years(relation) -%}
    (({{ relation }}.period_start + {{ relation }}.period_end) / 2e0)
{%- endmacro %}

{# 2011, 1981-91 or 1991-2001. #}
{% macro period_label(first_year, last_year) -%}
    case
        when {{ first_year }} = {{ last_year }} then cast({{ first_year }} as string)
        when floor({{ first_year }} / 100) = floor({{ last_year }} / 100)
            then concat({{ first_year }}, '-', right(cast({{ last_year }} as string), 2))
        else cast({{ first_year }} as string) || '-' || cast({{ last_year }} as string)
    end
{%- endmacro %}

{# Years from a period to the next: 1901-11 is followed by 1911-21 and 2011-12 by 2012-13, but 1976-80 by 1981-85. #}
{% macro period_stride(years_spanned) -%}
    case
        when {{ years_spanned }} <= 1 then 1
        when {{ years_spanned }} % 5 = 0 then {{ years_spanned }}
        else {{ years_spanned }} + 1
    end
{%- endmacro %}

{# The width of a group in the grid 0, 1, 5, 10 and so on. #}
{% macro abridged_width(age) -%}
    case {{ age }} when 0 then 1 when 1 then 4 else 5 end
{%- endmacro %}

{# One row for each population with any of these parameters of a method, and a column for each. #}
{% macro parameter_columns(method, names, by_age=false) -%}
    select
        population_id{{ ', age' if by_age }}
        {%- for name in names %},
        max(case when parameter = '{{ name }}' then value end) as {{ name }}
        {%- endfor %}
    from {{ ref('input_parameters') }}
    where method = '{{ method }}' and parameter in ('{{ names | join("', '") }}') and age is {{ 'not ' if by_age }}null
    group by population_id{{ ', age' if by_age }}
{%- endmacro %}

{# Findings for the parameters that a method does not read: `plain` take no age, `by_age` need one. #}
{% macro unread_parameters(method, plain, by_age) -%}
    {{ finding('warning', 'parameter_unused',
        'The parameter "{parameter}" (age {age}) is not used. ' ~ method ~ ' takes ' ~ plain | join(', ')
        ~ ' without an age, and ' ~ by_age | join(', ') ~ ' with the age at which a group starts: 0, 1, 5, 10 and so on.',
        ref('input_parameters'),
        "method = '" ~ method ~ "' and not case when age is null then parameter in ('" ~ plain | join("', '")
        ~ "') else parameter in ('" ~ by_age | join("', '") ~ "') and (age = 1 or age % 5 = 0) end",
        age='age', method=method, located=true) }}
{%- endmacro %}
