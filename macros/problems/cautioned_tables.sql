{# Each of `tables` that an error among `problems` concerns, or a warning that has a caution. #}
{% macro cautioned_tables(tables, problems) -%}
    select tables.table_id, found.is_barred, found.caution, found.priority
    from {{ tables }} as tables
    inner join (
        select
            problems.*, codes.faults_deaths, codes.caution, codes.priority,
            problems.severity = 'error' or codes.bars_quoting as is_barred
        from {{ problems }} as problems
        left join {{ ref('problem_codes') }} as codes on problems.code = codes.code
        where problems.severity = 'error' or codes.code is not null
    ) as found on tables.population_id = found.population_id
    where found.severity = 'error' or {{ warning_concerns('found', 'tables') }}
{%- endmacro %}
