{#
    True where a warning about a table's population is about that table. Estimates of completeness make `adjusted`,
    and smoothing cannot mend deaths that are wrong. `warning` has faults_deaths, from the seed problem_codes.
#}
{% macro warning_concerns(warning, table) -%}
    (
        {{ warning }}.method is null
        or ({{ warning }}.method = {{ table }}.method and coalesce({{ warning }}.variant, {{ table }}.variant) = {{ table }}.variant)
        or ({{ warning }}.method in ('bennett_horiuchi', 'ggb', 'seg', 'ggb_seg') and {{ table }}.variant = 'adjusted')
        or ({{ warning }}.method = 'two_censuses' and {{ table }}.method in {{ census_only_methods() }})
        or ({{ warning }}.code like 'child_mortality_%_anchor' and {{ table }}.method in {{ child_mortality_methods() }})
        or ({{ table }}.method = 'small_area' and coalesce({{ warning }}.faults_deaths, false))
    )
{%- endmacro %}
