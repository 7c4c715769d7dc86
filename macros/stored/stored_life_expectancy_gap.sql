{% macro stored_life_expectancy_gap(rates) %}
    {{ return(dict(
        rates,
        name='life_expectancy_gap',
        comment="The years that each age adds to the second table's life expectancy over the first's, after Arriaga, as in:
            from life_expectancy_gap('males', 'females'). Each is a table, view or file of death rates, deaths with
            population, or life tables. Populations are paired on the keys that vary in both.",
        tables=['from_input', 'to_input'],
        inputs=rates.inputs + ['life_tables'],
        needs='age and mx, age and death_rate_per_1000, age, deaths and population, or age, ex and qx or lx',
        unions=dict(
            rates.unions,
            input_problems=rates.unions.input_problems + ['supplied_input_problems'],
            observed_schedules=rates.unions.observed_schedules + ['supplied__schedules'],
            method_problems=rates.unions.method_problems + ['supplied__problems']
        ),
        stand_ins=dict(
            reading_stand_ins(), keyed_life_tables=stored_keyed_life_tables, pairs=stored_gap_pairs, **death_rate_stand_ins()
        ),
        result=life_expectancy_gap_result
    )) }}
{% endmacro %}

{% macro stored_keyed_life_tables(stored) %}
    {{ stored_keyed_rows(stored, 'life_tables', population_has(['qx', 'lx'])) }}
{% endmacro %}

{# Males by state pair with females by state on the area. One population, such as India, pairs with all of the others. #}
{% macro stored_gap_pairs(stored) %}
    {%- set values = {
        'dataset': 'dataset', 'area': '(parent_area, area)', 'residence': 'residence',
        'period': '(period_start, period_end)', 'sex': 'sex', 'scenario': 'scenario'
    } -%}
    with varying as (
        select {% for key in values %}bool_and({{ key }}_values > 1) as {{ key }}_varies{{ ', ' if not loop.last }}{% endfor %}
        from (
            select side {%- for key, value in values.items() %}, count(distinct {{ value }}) as {{ key }}_values{% endfor %}
            from {{ ref('populations') }}
            group by side
        )
    ),

    sides as (
        select
            populations.*,
            concat_ws(', ', area, parent_area, residence, period, sex, nullif(scenario, 'base'), nullif(dataset, 'user')) as label,
            concat_ws(chr(31) {%- for key, value in values.items() %}, case when {{ key }}_varies then {{ value }} end{% endfor %})
                as shared_keys,
            tables.table_id,
            findings.* exclude (population_id)
        from {{ ref('populations') }} as populations
        cross join varying
        left join {{ ref('published_tables') }} as tables using (population_id)
        left join {{ ref('findings') }} as findings using (population_id)
    )

    select
        {{ id_of(['first_side.population_id', 'second_side.population_id']) }} as pair_id,
        coalesce(second_side.population_id, first_side.population_id) as population_id,
        first_side.label as from_population,
        second_side.label as to_population,
        first_side.table_id as from_table_id,
        second_side.table_id as to_table_id,
        least(first_side.severity, second_side.severity) as severity,
        nullif(concat_ws(', ', first_side.problem, nullif(second_side.problem, first_side.problem)), '') as problem,
        nullif(concat_ws(' ', 'First table: ' || first_side.message, 'Second table: ' || second_side.message), '') as message
    from (from sides where side = 1) as first_side
    full join (from sides where side = 2) as second_side using (shared_keys)
{% endmacro %}

{% macro life_expectancy_gap_result(stored) %}
    {%- set shared_ages -%}
        (select pair_id, age, from_ages.lx as from_lx, from_ages.ex as from_ex, to_ages.lx as to_lx, to_ages.ex as to_ex
        from {{ ref('pairs') }}
        inner join {{ ref('all_table_ages') }} as from_ages on from_table_id = from_ages.table_id
        inner join {{ ref('all_table_ages') }} as to_ages using (age)
        where to_table_id = to_ages.table_id)
    {%- endset -%}
    select
        {{ key_columns() }},
        from_population,
        to_population,
        parts.* exclude (pair_id),
        case when parts.age is null then 'error' else pairs.severity end as severity,
        case
            when from_population is null or to_population is null then 'nothing_to_compare'
            when parts.age is null and from_table_id is not null and to_table_id is not null then 'no_shared_age'
            else pairs.problem
        end as problem,
        case
            when from_population is null or to_population is null
                then 'The other table has no population with these keys. Add it, or leave this one out.'
            when parts.age is null and from_table_id is not null and to_table_id is not null
                then 'No age group starts at the same age in both tables. Give them on one grid.'
            else pairs.message
        end as message
    from {{ ref('pairs') }} as pairs
    inner join {{ ref('populations') }} as populations using (population_id)
    left join ({{ arriaga_contributions(shared_ages, 'pair_id') }}) as parts using (pair_id)
    order by {{ key_columns() }}, from_population, parts.age
{% endmacro %}
