{#
    Every method family and paper. Each is a macro in this folder that lists its seeds and models by the slot
    that they fill; docs/contributing.md describes the slots.
#}
{% macro families() %}
    {{ return([
        family_death_rates(),
        family_bennett_horiuchi(),
        family_death_distribution(),
        family_confidence_limits(),
        family_supplied(),
        family_age_quality(),
        family_census(),
        family_graduation(),
        family_census_corrections(),
        family_single_year(),
        family_model_life_tables(),
        family_fitted_models(),
        paper_bhat_2000(),
        paper_shukla_1984(),
        paper_shukla_1984_quality(),
        paper_west_bengal_1941_50(),
        paper_choudhury_sarma(),
        paper_malaker_guha_roy_1990(),
        paper_un_manual_x()
    ]) }}
{% endmacro %}

{#
    The models that fill a slot, one above the other. `columns` and `optional` map names to types; a model may
    lack the optional ones. With `skip`, the result is empty and the models need not exist.
#}
{% macro union_slot(slot, columns, optional={}, skip=false) -%}
    select
        {%- for name, type in columns.items() | list + optional.items() | list %}
        cast(null as {{ type }}) as {{ name }}{{ ',' if not loop.last }}
        {%- endfor %}
    where false
    {%- for family in families() %}
        {%- for name in family.get(slot, []) %}
            {%- set relation = ref(name) %}
            {%- if not skip %}
                {%- set present = adapter.get_columns_in_relation(relation) | map(attribute='name') | list if optional and execute else [] %}
    union all
    select
        {%- for column, type in columns.items() | list + optional.items() | list %}
        cast({{ column if column in columns or column in present else 'null' }} as {{ type }}) as {{ column }}{{ ',' if not loop.last }}
        {%- endfor %}
    from {{ relation }}
            {%- endif %}
        {%- endfor %}
    {%- endfor %}
{%- endmacro %}
