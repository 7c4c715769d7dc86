{% macro stored_life_table() %}
    {{ return({
        'name': 'life_table',
        'comment': "Life tables from a table, view or file with age and mx, death_rate_per_1000, or deaths and population,
            as in: from life_table('my_rates'). Its columns are those of the mart life_tables, then severity, problem and
            message. A rejected population has one row, without figures.",
        'tables': ['rates_table'],
        'options': dict(
            setting_options(['a0_rule', 'ax_rule', 'adjust_from_age']),
            **dict(
                indicator_options(['infant_mortality_per_1000', 'completeness', 'open_age_growth_rate']),
                **setting_options(['small_population_person_years', 'widest_interval_years'])
            )
        ),
        'inputs': ['deaths', 'death_rates'],
        'needs': 'age and mx, age and death_rate_per_1000, or age, deaths and population',
        'unions': {
            'input_problems': ['death_input_problems'],
            'observed_schedules': ['death_rates__schedules'],
            'expectancy_limits': ['death_count_limits'],
            'method_problems': ['exposure_problems', 'rate_unit_problems', 'death_rates__problems', 'small_population_problems'],
            'all_problems': ['input_problems', 'method_problems', 'table_problems']
        },
        'stand_ins': dict(dict(reading_stand_ins(), **death_rate_stand_ins()), **plain_table_stand_ins()),
        'result': life_table_result
    }) }}
{% endmacro %}

{% macro life_table_result(stored) %}
    ({{ modelled_tables() }}) union all ({{ plain_tables() }})
{% endmacro %}

{% macro modelled_tables() %}
    select
        {{ key_columns('labels') }},
        labels.variant,
        ages.* exclude (table_id),
        limits.ex_lower,
        limits.ex_upper,
        labels.severity,
        labels.problem,
        labels.message
    from (
        select
            populations.*,
            tables.table_id,
            tables.variant,
            findings.* exclude (population_id),
            row_number() over (order by {{ key_columns() }}) as place
        from {{ ref('populations') }} as populations
        left join {{ ref('published_tables') }} as tables using (population_id)
        left join {{ ref('findings') }} as findings using (population_id)
    ) as labels
    left join {{ ref('all_table_ages') }} as ages on labels.table_id = ages.table_id
    left join {{ ref('expectancy_limits') }} as limits on ages.table_id = limits.table_id and ages.age = limits.age
    order by labels.place, ages.age
{% endmacro %}
