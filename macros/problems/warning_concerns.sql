{# True where a warning about a table's population is about that table. Estimates of completeness make `adjusted`. #}
{% macro warning_concerns(warning, table) -%}
    (
        {{ warning }}.method is null
        or ({{ warning }}.method = {{ table }}.method and coalesce({{ warning }}.variant, {{ table }}.variant) = {{ table }}.variant)
        or ({{ warning }}.method in ('bennett_horiuchi', 'ggb', 'seg', 'ggb_seg') and {{ table }}.variant = 'adjusted')
        or ({{ warning }}.method = 'two_censuses' and {{ table }}.method in {{ census_only_methods() }})
    )
{%- endmacro %}
