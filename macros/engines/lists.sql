{# Aggregates in a stated order, which engines spell differently. #}

{% macro ordered_list(value, order_by) -%}
    {{ return(adapter.dispatch('ordered_list')(value, order_by)) }}
{%- endmacro %}

{% macro default__ordered_list(value, order_by) -%}
    list({{ value }} order by {{ order_by }})
{%- endmacro %}

{# collect_list drops nulls, but not a struct that holds one. #}
{% macro spark__ordered_list(value, order_by) -%}
    sort_array(collect_list(struct({{ order_by }}, {{ value }} as item))).item
{%- endmacro %}

{% macro ordered_text(value, separator, order_by) -%}
    {{ return(adapter.dispatch('ordered_text')(value, separator, order_by)) }}
{%- endmacro %}

{% macro default__ordered_text(value, separator, order_by) -%}
    string_agg({{ value }}, '{{ separator }}' order by {{ order_by }})
{%- endmacro %}

{% macro spark__ordered_text(value, separator, order_by) -%}
    case when count({{ value }}) > 0 then array_join({{ ordered_list(value, order_by) }}, '{{ separator }}') end
{%- endmacro %}

{# A list as rows, in a select list. #}
{% macro list_items(list) -%}
    {{ return(adapter.dispatch('list_items')(list)) }}
{%- endmacro %}

{% macro default__list_items(list) -%}
    unnest({{ list }})
{%- endmacro %}

{% macro spark__list_items(list) -%}
    explode({{ list }})
{%- endmacro %}

{# A relation of the whole numbers from first to last, in the column `name`. #}
{% macro whole_numbers(name, first, last, step=1) -%}
    (select cast({{ name }} as int) as {{ name }} from range({{ first }}, {{ last + 1 }}, {{ step }}) as numbers ({{ name }}))
{%- endmacro %}
