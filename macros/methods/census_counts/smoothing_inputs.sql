{# The rows of `relation` for the populations that want, and can have, one of these smoothings. #}
{% macro rows_to_smooth(relation, methods) -%}
    select * from {{ relation }}
    where population_id in (
        select requests.population_id from {{ ref('smoothing_requests') }} as requests
        where requests.method in ('{{ methods | join("', '") }}') and requests.obstacle is null
    )
{%- endmacro %}
