-- 2011-15 runs from the start of 2011 to the end of 2015.
{% call known_answer(['table_verdicts']) %}

given_populations (population_id, period_start, period_end) as (values (1, 2011, 2015)),

given_offered_tables (table_id, population_id, method, variant) as (
    values (1, 1, 'supplied', 'completed'), (2, 1, 'death_rates', 'recorded')
),

given_table_warnings (table_id, code, findings) as (values (2, 'deaths_missed', 1), (2, 'low_open_age', 2)),

exactly_table_verdicts (table_id, reference_year, warning_count, do_not_quote, evidence) as (
    values (1, 2013.5, 0, false, 'supplied'), (2, 2013.5, 3, true, 'measured')
)

{% endcall %}
