{% macro stored_age_heaping() %}
    {{ return({
        'name': 'age_heaping',
        'comment': "Whipple's, Myers', Bachi's and Spoorenberg's indices from a table, view or file with age and population
            in single years, as in: from age_heaping('my_counts'). Its columns are those of the mart age_heaping, then
            severity, problem and message.",
        'tables': ['counts_table'],
        'options': setting_options(['myers_from_age', 'myers_to_age', 'myers_blend']),
        'inputs': ['population'],
        'needs': 'age and population',
        'unions': {'input_problems': ['population_problems']},
        'stand_ins': dict(reading_stand_ins(), keyed_population=stored_keyed_population, all_problems=heaping_problems),
        'result': age_heaping_result
    }) }}
{% endmacro %}

{% macro stored_age_sex_accuracy(heaping) %}
    {{ return(dict(
        heaping,
        name='age_sex_accuracy',
        comment="The UN's age and sex ratio scores in each five-year grouping, from a table, view or file with sex, age and
            population, as in: from age_sex_accuracy('my_counts'). Its columns are those of the mart age_sex_accuracy, then
            severity, problem and message.",
        stand_ins=dict(heaping.stand_ins, all_problems=accuracy_problems),
        result=age_sex_accuracy_result
    )) }}
{% endmacro %}

{% macro stored_keyed_population(stored) %}
    {{ stored_keyed_rows(stored, 'population', 'true') }}
{% endmacro %}

{% macro heaping_problems(stored) %}
    from {{ ref('input_problems') }}
    union all
    from {{ ref('age_quality_problems') }} where method = 'age_heaping'
    union all
    {{ finding('error', 'no_single_years', 'Indices of heaping need single years of age, and these ages are in groups.',
        ref('age_distributions'), 'population_id not in (select population_id from ' ~ ref('heaping_estimates') ~ ')') }}
{% endmacro %}

{% macro accuracy_problems(stored) %}
    from {{ ref('input_problems') }}
    union all
    from {{ ref('age_quality_problems') }} where method = 'age_sex_accuracy'
    union all
    {{ finding('error', 'no_counts', 'Percentages of each sex say nothing of the sex ratio. Give counts in the column population.',
        ref('age_distributions'), 'not is_count') }}
{% endmacro %}

{% macro age_heaping_result(stored) %}
    select
        {{ key_columns() }},
        indices.* exclude (population_id),
        findings.* exclude (population_id)
    from {{ ref('populations') }} as populations
    left join {{ ref('heaping_estimates') }} as indices using (population_id)
    left join {{ ref('findings') }} as findings using (population_id)
    order by {{ key_columns() }}
{% endmacro %}

{# A row is a census and grouping, so it carries the problems of both sexes. #}
{% macro age_sex_accuracy_result(stored) %}
    select
        {{ key_columns('censuses') }},
        scores.* exclude (sexes_id, grouping_start),
        censuses.severity,
        censuses.problem,
        censuses.message
    from (
        select
            sexes_id, dataset, parent_area, area, residence, period_start, period_end, scenario,
            min(populations.period) as period,
            'both' as sex,
            min(findings.severity) as severity,
            string_agg(distinct findings.problem, ', ' order by findings.problem) as problem,
            string_agg(populations.sex || ': ' || findings.message, ' ' order by populations.sex) as message
        from {{ ref('populations') }} as populations
        left join {{ ref('findings') }} as findings using (population_id)
        group by sexes_id, dataset, parent_area, area, residence, period_start, period_end, scenario
    ) as censuses
    left join {{ ref('grouping_scores') }} as scores using (sexes_id)
    order by {{ key_columns('censuses') }}, scores.age_grouping
{% endmacro %}
