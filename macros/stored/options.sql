{# A stored macro's named arguments, each as {default, valid, expected}: SQL, a condition, and the same in words. #}

{% macro number_argument(name) %}{{ return('try_cast(' ~ argument(name) ~ ' as double)') }}{% endmacro %}

{% macro setting_options(names) %}
    {% set options = {} %}
    {% for row in seed_rows('settings') if row.setting in names %}
        {% set name = row.setting %}
        {% if row.allowed_values in ['integer', 'number'] %}
            {% set is_whole = row.allowed_values == 'integer' %}
            {% set number = number_argument(name) %}
            {% do options.update({name: {
                'default': row.default_value,
                'valid': number ~ ' between ' ~ row.minimum ~ ' and ' ~ row.maximum
                    ~ (' and ' ~ number ~ ' % 1 = 0' if is_whole else ''),
                'expected': ('a whole number' if is_whole else 'a number') ~ ' from ' ~ row.minimum ~ ' to ' ~ row.maximum ~ '.'
            }}) %}
        {% else %}
            {% set allowed = row.allowed_values.split('|') %}
            {% do options.update({name: {
                'default': text_literal(row.default_value),
                'valid': argument(name) ~ " in ('" ~ allowed | join("', '") ~ "')",
                'expected': 'one of ' ~ allowed | join(', ') ~ '.'
            }}) %}
        {% endif %}
    {% endfor %}
    {{ return(options) }}
{% endmacro %}

{% macro indicator_options(names) %}
    {% set options = {} %}
    {% for column in input_definition('indicators').columns if column.name in names %}
        {% set name, rules = column.name, column.config.meta %}
        {% do options.update({name: {
            'default': 'null',
            'valid': argument(name) ~ ' is null or ' ~ number_argument(name)
                ~ ' between ' ~ rules.minimum ~ ' and ' ~ rules.maximum,
            'expected': 'from ' ~ rules.minimum ~ ' to ' ~ rules.maximum ~ '. ' ~ rules.hint
        }}) %}
    {% endfor %}
    {{ return(options) }}
{% endmacro %}

{# A condition that is true, or stops the query with the first argument that is not valid. #}
{% macro options_are_valid(stored) -%}
    case
        {%- for name, rule in stored.options.items() %}
        when not coalesce({{ rule.valid }}, false) then error({{ message_text(
            stored.name ~ ': ' ~ name ~ ' is {' ~ argument(name) ~ '}. It must be ' ~ rule.expected
        ) }})
        {%- endfor %}
        else true
    end
{%- endmacro %}

{# In place of settings_for. In a stored macro, a setting's name is the argument of that name. #}
{% macro settings_from_options(relation, texts=[], numbers=[]) -%}
    select
        population_id
        {%- for name in texts %}, {{ argument(name) }} as {{ name }}{% endfor %}
        {%- for name in numbers %}, {{ number_argument(name) }} as {{ name }}{% endfor %}
    from (select distinct population_id from {{ relation }}) as subjects
{%- endmacro %}
