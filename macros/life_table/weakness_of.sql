{# Orders the kinds of evidence, from the strongest. #}
{% macro weakness_of(evidence) -%}
    case {{ evidence }}
        when 'supplied' then 1 when 'measured' then 2 when 'corrected' then 3 when 'smoothed' then 4 when 'modelled' then 5
        else 6
    end
{%- endmacro %}
