-- An e0 outside 20 to 90 is told, and such a table is not quoted. A table that is only set aside has no finding. Of two
-- that may be quoted, the supplied one goes first, and so it does as a part of a total.
{% call known_answer(['table_problems', 'table_warnings', 'quotable_observed_tables', 'combined_parts']) %}

given_observed_tables as (
    select *, 0 as first_age
    from (
        select n, n, 'supplied', 'completed' from range(1, 5) as tables (n)
        union all
        values (5, 2, 'death_rates', 'recorded'), (6, 6, 'death_rates', 'recorded')
    ) as tables (table_id, population_id, method, variant)
),

given_offered_tables as (from given_observed_tables),

given_table_summaries as (select table_id, [19.9, 20, 90, 90.1, 60, 60][table_id] as e0 from given_observed_tables),

given_observed_levels as (from given_table_summaries),

given_death_rate_choices (table_id, population_id, method, variant, set_aside_as) as (
    values (6, 6, 'death_rates', 'recorded', 'correction_preferred')
),

given_populations (population_id, base_id, scenario) as (values (2, 2, 'base')),

given_combined__eligible (population_id, is_by_people, has_summed_deaths) as (values (9, true, false)),

given_total_parts (total_id, part_base_id, input_table) as (values (9, 2, 'life_table')),

exactly_table_warnings (table_id, code, findings) as (
    values (1, 'implausible_e0', 1), (4, 'implausible_e0', 1), (6, 'correction_preferred', 0)
),

exactly_quotable_observed_tables (table_id) as (values (2), (3)),

exactly_combined_parts (part_table_id, is_whole) as (values (2, true))

{% endcall %}
