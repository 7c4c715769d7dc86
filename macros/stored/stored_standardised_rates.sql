{% macro stored_standardised_rates(rates) %}
    {{ return(dict(
        rates,
        name='standardised_rates',
        comment="Age-standardised death rates, SMRs and years of life lost from a table, view or file with age, deaths and
            population, as in: from standardised_rates('my_deaths', standard_population := 'european_2013'). Death rates
            give the standardised rate alone. Its figures are those of the mart, then severity, problem and message.",
        options=dict(setting_options(['standard_population']), **rates.options),
        stand_ins=dict(
            reading_stand_ins(),
            analysed_tables=stored_analysed_tables,
            all_problems=problems_of_rates,
            benchmark_ages=stored_benchmark_ages,
            people_by_age=stored_people_by_age,
            rate_groups=stored_rate_groups,
            **death_rate_stand_ins()
        ),
        result=standardised_rates_result
    )) }}
{% endmacro %}

{# Counts give rates without a life table, so they may have an empty age group, or be the few of one cause. #}
{% macro problems_of_rates(stored) %}
    from ({{ narrowed_union(stored, 'all_problems') }})
    anti join (
        select
            population_id,
            unnest(['nobody_exposed', 'open_rate_too_low', if(bool_and(deaths <= exposure), 'wrong_unit', null)]) as code
        from {{ ref('deaths_and_exposure') }}
        group by population_id
        having bool_and(exposure > 0 or deaths = 0)
    ) using (population_id, code)
{% endmacro %}

{% macro stored_analysed_tables(stored) %}
    with accepted as (
        select populations.*, population_id as table_id
        from {{ ref('populations') }} as populations
        where population_id not in (select population_id from {{ ref('findings') }} where severity = 'error')
    )

    select
        population_id,
        tables.table_id,
        'death_rates' as method,
        variants.variant as source_variant,
        false as is_benchmarked,
        variants.completeness,
        variants.adjust_from_age,
        coalesce(tables.first_age, 0) as first_age,
        {{ argument('standard_population') }} as standard,
        false as has_barred_parent,
        null::varchar as parent_note,
        parents.parent_table_id as parent_id
    from accepted
    inner join {{ ref('death_rate_variants') }} as variants using (population_id)
    left join {{ ref('published_tables') }} as tables using (population_id)
    left join ({{ parent_tables('accepted') }}) as parents on accepted.table_id = parents.table_id
{% endmacro %}

{% macro stored_benchmark_ages(stored) %}
    select null::bigint as population_id, null::int as age, null::double as mx where false
{% endmacro %}

{% macro stored_people_by_age(stored) %}
    {{ people_beside_deaths() }}
{% endmacro %}

{# The rates may be those of one cause, so the open group keeps its own where the life table took it for too low. #}
{% macro stored_rate_groups(stored) %}
    select age_groups.* replace (deaths_above + coalesce(open_groups.surplus, 0) as deaths_above), 'all' as cause
    from {{ ref('all_cause_groups') }} as age_groups
    left join (
        select population_id, ages.person_years * given.mx / tables.completeness - ages.lx as surplus
        from {{ ref('analysed_tables') }} as tables
        inner join {{ ref('all_table_ages') }} as ages using (table_id)
        inner join {{ ref('recorded_rates') }} as given using (population_id, age)
        semi join (from {{ ref('death_rates__schedules') }} where repair = 'open_rate_extrapolated') using (population_id, age)
    ) as open_groups on age_groups.population_id = open_groups.population_id and not age_groups.has_people
{% endmacro %}

{% macro standardised_rates_result(stored) %}
    select
        {{ key_columns() }},
        estimates.* exclude (population_id),
        findings.* exclude (population_id)
    from {{ ref('populations') }} as populations
    left join {{ ref('standardised_estimates') }} as estimates using (population_id)
    left join {{ ref('findings') }} as findings using (population_id)
    order by {{ key_columns() }}
{% endmacro %}
