{# `columns` hold real numbers; `nullable` ones hold a real number or null. NaN passes not_null, so it cannot serve. #}
{% test finite(model, columns=[], nullable=[]) %}
    select * from {{ model }}
    where false
        {%- for column in columns %} or not {{ is_finite(column) }}{% endfor %}
        {%- for column in nullable %} or ({{ column }} is not null and not {{ is_finite(column) }}){% endfor %}
{% endtest %}
