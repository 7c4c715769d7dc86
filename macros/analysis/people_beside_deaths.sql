{# The person-years and counted deaths from each age up, of the analysed populations that have deaths. #}
{% macro people_beside_deaths() -%}
    select
        population_id,
        age,
        {{ sum_above('exposure', 'population_id') }} as person_years_above,
        {{ sum_above('deaths', 'population_id') }} as counted_above
    from {{ ref('deaths_and_exposure') }}
    where population_id in (select analysed.population_id from {{ ref('analysed_tables') }} as analysed)
{%- endmacro %}
