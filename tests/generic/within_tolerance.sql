{#
    Every row has `computed` within `tolerance` of `expected`. Models start from the expected rows and left join
    the computed ones, so a missing row is a null here, and fails.
#}
{% test within_tolerance(model, computed, expected, tolerance) %}
    select *, {{ computed }} - {{ expected }} as difference
    from {{ model }}
    where not {{ is_close(computed, expected, tolerance) }}
{% endtest %}
