{# What life_table and life_expectancy_gap put in place of the models that need other input tables or other methods. #}

{% macro death_rate_stand_ins() %}
    {{ return({
        'keyed_deaths': stored_keyed_deaths,
        'keyed_death_rates': stored_keyed_death_rates,
        'deaths_and_exposure': stored_deaths_and_exposure,
        'input_indicators': stored_input_indicators,
        'chosen_completeness': stored_chosen_completeness,
        'death_rate_variants': stored_death_rate_variants,
        'offered_tables': stored_offered_tables,
        'published_tables': stored_published_tables,
        'all_table_ages': stored_all_table_ages
    }) }}
{% endmacro %}

{# A life table's rows have mx too, but its own qx or lx is the better source. #}
{% macro not_supplied(stored) -%}
    {{ 'not ' ~ population_has(['qx', 'lx']) if 'life_tables' in stored.inputs else 'true' }}
{%- endmacro %}

{% macro stored_keyed_deaths(stored) %}
    {{ stored_keyed_rows(stored, 'deaths', not_supplied(stored) ~ ' and ' ~ population_has(['deaths'])) }}
{% endmacro %}

{% macro stored_keyed_death_rates(stored) %}
    {{ stored_keyed_rows(stored, 'death_rates', not_supplied(stored)
        ~ ' and (' ~ population_has(['mx', 'death_rate_per_1000']) ~ ' or not ' ~ population_has(['deaths']) ~ ')') }}
{% endmacro %}

{% macro stored_deaths_and_exposure(stored) %}
    select population_id, age, deaths, population * years as exposure, years, false as is_merged, file, row_number
    from {{ ref('input_deaths') }}
    where population is not null
{% endmacro %}

{% macro stored_input_indicators(stored) %}
    select population_id, {{ number_argument('open_age_growth_rate') }} as open_age_growth_rate from {{ ref('populations') }}
{% endmacro %}

{% macro stored_chosen_completeness(stored) %}
    select null::bigint as population_id where false
{% endmacro %}

{# One table for each population: the adjusted one if completeness is given. #}
{% macro stored_death_rate_variants(stored) %}
    select
        population_id,
        sex,
        {{ argument('a0_rule') }} as a0_rule,
        {{ argument('ax_rule') }} as ax_rule,
        {{ number_argument('open_age_growth_rate') }} as open_age_growth_rate,
        case when {{ argument('completeness') }} is null then 'recorded' else 'adjusted' end as variant,
        coalesce({{ number_argument('completeness') }}, 1) as completeness,
        {{ number_argument('adjust_from_age') }} as adjust_from_age,
        {{ number_argument('infant_mortality_per_1000') }} / 1000 as infant_q
    from {{ ref('populations') }}
{% endmacro %}

{% macro stored_offered_tables(stored) %}
    from {{ ref('observed_tables') }}
{% endmacro %}

{% macro stored_published_tables(stored) %}
    from {{ ref('observed_tables') }} where fault is null
{% endmacro %}

{% macro stored_all_table_ages(stored) %}
    from {{ ref('observed_table_ages') }}
{% endmacro %}
