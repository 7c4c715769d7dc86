{# The Coale-Demeny family that a value of the setting `family` stands for. #}
{% macro coale_demeny_family(family) -%}
    case when {{ family }} in ('north', 'east', 'south') then {{ family }} else 'west' end
{%- endmacro %}
