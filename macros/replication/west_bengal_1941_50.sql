{# The rows of a mart that belong to the paper. #}
{% macro west_bengal_rows(mart) -%}
    select * from {{ ref(mart) }} where dataset = 'west_bengal_1941_50'
{%- endmacro %}

{# The keys of the paper's cells in `replication`. Its 1941-50 is the period between the censuses of 1941 and 1951. #}
{% macro west_bengal_keys(area="'West Bengal'") -%}
    'west_bengal_1941_50' as dataset, {{ area }} as area, '1941-51' as period
{%- endmacro %}
