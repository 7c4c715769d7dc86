{# Malaker and Guha Roy's logit is of a group's q, not of l as in Brass's own model. It rises with mortality. #}
{% macro logit_of_q(qx) -%}
    (0.5e0 * ln(case when {{ qx }} > 0 and {{ qx }} < 1 then {{ qx }} / (1e0 - {{ qx }}) end))
{%- endmacro %}

{% macro brass_qx(a, b, standard_logit) -%}
    (1e0 / (1e0 + exp(-2 * ({{ a }} + {{ b }} * {{ standard_logit }}))))
{%- endmacro %}

{# Adds to each row of `ages` (age, qx, standard_logit) its table's least-squares a and b over ages 5 to 75. #}
{% macro with_brass_fit(ages, keys) -%}
    {%- set observed = 'case when age between 5 and 75 then ' ~ logit_of_q('qx') ~ ' end' -%}
    select
        *,
        {%- for name, function in [('a', 'regr_intercept'), ('b', 'regr_slope'), ('age_count', 'regr_count')] %}
        {{ function }}({{ observed }}, standard_logit) over (partition by {{ keys }}) as {{ name }}{{ ',' if not loop.last }}
        {%- endfor %}
    from {{ ages }}
{%- endmacro %}

{# Their Table F: q after some decades in each of which it is multiplied by the ratio plus a shift. #}
{% macro proportional_qx(last_qx, ratio, shift, decades) -%}
    ({{ last_qx }} * power(case when {{ ratio }} + {{ shift }} > 0 then {{ ratio }} + {{ shift }} end, {{ decades }}))
{%- endmacro %}

{# The paper's years lived by those who die in a group: L(0) = 0.25 l(0) + 0.75 l(1), L(1) = 1.9 l(1) + 2.1 l(5). #}
{% macro brass_published_ax(age) -%}
    case {{ age }} when 0 then 0.25e0 when 1 then 1.9e0 else 2.5e0 end
{%- endmacro %}

{#
    The paper's schedule from q at ages 0 to 80. Years lived after 85 count as zero, so the group 80-84 stands as
    the open one.
#}
{% macro brass_published_schedule(probabilities, keys) -%}
    select
        {{ keys }},
        age,
        case when age < 80 then {{ abridged_width('age') }} end as age_width,
        case when age < 80 then groups_to_80.qx else 1e0 end as qx,
        case when age < 80 then {{ brass_published_ax('age') }} else 2.5e0 * (2 - groups_to_80.qx) end as ax
    from {{ probabilities }} as groups_to_80
    where age <= 80
{%- endmacro %}
