{# The rows of `intercensal_periods` on which a method runs. `eligible` is the method's __eligible model. #}
{% macro eligible_periods(eligible) -%}
    select periods.*
    from {{ ref('intercensal_periods') }} as periods
    inner join {{ eligible }} as eligible on periods.population_id = eligible.population_id
    where eligible.obstacle is null
{%- endmacro %}

{# The rows of a method's __eligible model that have an obstacle, with the dates and ages that explain it. #}
{% macro hindered_pairs(eligible) -%}
    select eligible.*, spans.years_apart, spans.first_from, spans.first_to, spans.second_to
    from {{ eligible }} as eligible
    inner join {{ ref('census_spans') }} as spans on eligible.population_id = spans.population_id
    where eligible.obstacle is not null
{%- endmacro %}

{# False where `migration_unknown` already bars a population's tables, which makes their lesser warnings noise. #}
{% macro is_worth_detail() -%}
    population_id not in (
        select barred.population_id from {{ ref('intercensal_periods') }} as barred where not barred.has_known_error
    )
{%- endmacro %}

{# The methods whose tables rest on two censuses alone. A warning names them all as the method `two_censuses`. #}
{% macro census_only_methods() -%}
    ('census_projection', 'preston_bennett', 'census_survival', 'census_single_year')
{%- endmacro %}
