{# Findings have no key, since several steps may make the same one and `problems` lists it once. Each must be whole. #}
{% test well_formed_findings(model) %}
    select * from {{ model }}
    where not coalesce(severity in ('error', 'warning') and code != '' and message != '', false)
{% endtest %}
