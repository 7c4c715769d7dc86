{#
    The rate of one kind of migration over a period, from its lifetime stock and that of the other kind at both
    censuses (West Bengal paper, Appendix 3). Stocks are shares of the residents, emigrants negative.
#}
{% macro fresh_migration_rate(first, second, other_first, other_second) -%}
    (
        ln((1 - {{ first }}) / (1 - {{ second }}))
        + ln((1 - {{ first }} / (1 - {{ other_first }})) / (1 - {{ second }} / (1 - {{ other_second }})))
    ) / 2
{%- endmacro %}

{# The age at which a group ends; for an open group, an age that nobody reaches. #}
{% macro group_end(relation) -%}
    coalesce({{ relation }}.age + {{ relation }}.age_width, 999)
{%- endmacro %}

{# Survivors at an exact age in a life table's group: on a straight line, or at a constant rate in the open group. #}
{% macro survivors_within(group, exact_age) -%}
    {{ group }}.lx * coalesce(
        1 - {{ group }}.qx * ({{ exact_age }} - {{ group }}.age) / {{ group }}.age_width,
        exp(({{ group }}.age - {{ exact_age }}) / {{ group }}.ex)
    )
{%- endmacro %}

{# The rows of `parameters` that the corrections take, each with its lowest and highest value. #}
{% macro census_correction_parameters() %}
    {{ return({
        'overcount': [-1e10, 1e10],
        'lifetime_immigrants_first': [0, 1e10],
        'lifetime_immigrants_second': [0, 1e10],
        'lifetime_emigrants_first': [0, 1e10],
        'lifetime_emigrants_second': [0, 1e10],
        'immigration_rate': [0, 1],
        'emigration_rate': [-1, 1],
        'male_share_of_immigrants': [0, 1],
        'immigrant_survival': [0, 1],
        'exodus': [0, 1e10],
        'exodus_years_before_census': [0, 50],
        'natural_increase_over_period': [-1, 1]
    }) }}
{% endmacro %}
