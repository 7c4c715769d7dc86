{# True where the row without an age is the sum of the others, to within rounding. A few deaths may be so by chance. #}
{% macro is_their_total(ageless, stated) -%}
    coalesce({{ stated }} >= 10 and abs({{ ageless }} - {{ stated }}) <= 0.005e0 * {{ stated }}, false)
{%- endmacro %}

{# Years in one unit of a table's own ax: the group's width where ax is Chiang's fraction, as no wide group's is above 1. #}
{% macro years_per_unit_of_ax() -%}
    case
        when max(case when age >= 5 and age_width >= 4 then ax end) over (partition by population_id) <= 1
            then age_width
        else 1
    end
{%- endmacro %}

{# `given` has age, age_width, ax as given, and ax_years. #}
{% macro own_ax_findings(given, method) -%}
    {{ finding('warning', 'ax_not_used',
        'ax at age {age} is {ax}, outside its group of {age_width} years, so the usual rule takes its place. Correct it.',
        given, 'not ax_years between 0 and age_width', age='age', method=method, located=true, once=true) }}
    union all
    {{ finding('warning', 'ax_as_fraction',
        'No ax of a wide group is above 1, so each is taken as a fraction of its group. Give it in years if it is not.',
        given, 'ax_years != ax', method=method, located=true, once=true) }}
{%- endmacro %}
