{# An entry has one level only if e0 rises, and child mortality falls, from every level to the next. #}
{% test steps_never_turn_back(model) %}
    select * from {{ model }}
    where not coalesce(case when measure = 'e0' then at_next_level > at_level else at_next_level < at_level end, false)
{% endtest %}
