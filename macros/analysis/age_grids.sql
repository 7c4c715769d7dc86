{#
    Two age grids are merged by joining them on age, if each row holds its totals from that age up.
    `keys` name one grid.
#}
{% macro sum_above(value, keys) -%}
    sum({{ value }}) over (partition by {{ keys }} order by age rows between current row and unbounded following)
{%- endmacro %}

{# The way back: a group's own part of such a total. The select has a window `ages`. #}
{% macro within_group(total_above) -%}
    ({{ total_above }} - lead({{ total_above }}, 1, 0e0) over ages)
{%- endmacro %}

{# True where a band (age, next_age) and a group (age, age_width) have ages in common. Either may be open. #}
{% macro band_meets_group(band, group) -%}
    {{ band }}.age < coalesce({{ group }}.age + {{ group }}.age_width, 999)
    and coalesce({{ band }}.next_age, 999) > {{ group }}.age
{%- endmacro %}

{# The years that they have in common. One of them is closed. #}
{% macro years_in_common(band, group) -%}
    (
        least(coalesce({{ band }}.next_age, 999), coalesce({{ group }}.age + {{ group }}.age_width, 999))
        - greatest({{ band }}.age, {{ group }}.age)
    )
{%- endmacro %}
