{# Years lived at ages 0 and 1-4 by the children who die there. Both sexes together take the mean of the two. #}

{% macro by_sex(sex, male, female) -%}
    case {{ sex }} when 'male' then {{ male }} when 'female' then {{ female }} else (({{ male }}) + ({{ female }})) / 2 end
{%- endmacro %}

{# Andreev and Kingkade (2015), from the infant death rate. #}
{% macro andreev_kingkade_a0(sex, m0) -%}
    {%- set male -%}
        case when {{ m0 }} < 0.0230e0 then 0.14929e0 - 1.99545e0 * {{ m0 }}
            when {{ m0 }} < 0.08307e0 then 0.02832e0 + 3.26021e0 * {{ m0 }} else 0.29915e0 end
    {%- endset -%}
    {%- set female -%}
        case when {{ m0 }} < 0.01724e0 then 0.14903e0 - 2.05527e0 * {{ m0 }}
            when {{ m0 }} < 0.06891e0 then 0.04667e0 + 3.88089e0 * {{ m0 }} else 0.31411e0 end
    {%- endset -%}
    {{ by_sex(sex, male, female) }}
{%- endmacro %}

{# Coale and Demeny's West rule, from infant mortality; `female_q0` serves where the sexes have their own. #}
{% macro coale_demeny_a0(sex, q0, female_q0=none) -%}
    {%- set female_q0 = female_q0 or q0 -%}
    {{ by_sex(sex,
        'case when ' ~ q0 ~ ' > 0.1e0 then 0.33e0 else 0.0425e0 + 2.875e0 * ' ~ q0 ~ ' end',
        'case when ' ~ female_q0 ~ ' > 0.1e0 then 0.35e0 else 0.05e0 + 3e0 * ' ~ female_q0 ~ ' end') }}
{%- endmacro %}

{# The same rule from the infant death rate. #}
{% macro coale_demeny_a0_from_rate(sex, m0) -%}
    {{ coale_demeny_a0(sex, q0_under_linear_a0(m0, '0.0425e0', '2.875e0'), q0_under_linear_a0(m0, '0.05e0', '3e0')) }}
{%- endmacro %}

{# The q0 that agrees with m0 when a0 = intercept + slope * q0: a quadratic's smaller root, in a form safe at m0 = 0. #}
{% macro q0_under_linear_a0(m0, intercept, slope) -%}
    {%- set b = '(1e0 + (1e0 - ' ~ intercept ~ ') * ' ~ m0 ~ ')' -%}
    (2e0 * {{ m0 }} / ({{ b }} + sqrt(greatest(power({{ b }}, 2) - 4e0 * {{ slope }} * power({{ m0 }}, 2), 0e0))))
{%- endmacro %}

{# Coale and Demeny's West rule for ages 1-4, from infant mortality. #}
{% macro coale_demeny_a1(sex, q0) -%}
    {{ by_sex(sex,
        'case when ' ~ q0 ~ ' > 0.1e0 then 1.352e0 else 1.653e0 - 3.013e0 * ' ~ q0 ~ ' end',
        'case when ' ~ q0 ~ ' > 0.1e0 then 1.361e0 else 1.524e0 - 1.627e0 * ' ~ q0 ~ ' end') }}
{%- endmacro %}

{# A wider group that starts at birth. Most of its deaths are infants', so its midpoint would be far too late. #}
{% macro ax_from_birth(age_width) -%}
    0.16e0 * {{ age_width }}
{%- endmacro %}
