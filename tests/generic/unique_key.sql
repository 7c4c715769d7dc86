{# No two rows agree on all of `columns`. Nulls count as equal, so a key may have optional parts. #}
{% test unique_key(model, columns) %}
    select {{ columns | join(', ') }}, count(*) as times
    from {{ model }}
    group by {{ columns | join(', ') }}
    having count(*) > 1
{% endtest %}
