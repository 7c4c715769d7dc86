-- Half a person-year is a group, and none is not. A table adjusted by a completeness of 1 is measured. One count of
-- people on 1 January is told, and two are not. The children of a spliced table add no chance.
{% call known_answer(['counted_rates', 'death_rates__notes', 'exposure_date_problems', 'death_count_limits']) %}

given_deaths_and_exposure (population_id, age, exposure) as (values (1, 0, 0.5), (1, 5, 0), (1, 10, 9)),

given_death_rate_choices (table_id, population_id, variant) as (values (1, 1, 'adjusted'), (2, 2, 'adjusted')),

given_chosen_completeness (population_id, completeness) as (values (1, 1), (2, 0.9)),

given_exposure_sources (population_id, distribution_id) as (values (1, 11), (2, 11), (2, 12), (3, 13)),

given_age_distributions (population_id, census_date) as (values (11, 2001), (12, 2002), (13, 2001.5)),

given_death_totals as (select unnest([1, 2, 3]) as population_id),

given_observed_tables (table_id, population_id, method, variant) as (values (1, 1, 'death_rates', 'spliced')),

survivors (table_id, age, alive, ax) as (values (1, 0, 1e0, 2), (1, 5, 0.9, 50)),

given_observed_table_ages as ({{ synthetic_tables('survivors') }}),

given_recorded_rates (population_id, age, deaths) as (values (1, 0, 4), (1, 5, 100)),

exactly_counted_rates (age, age_width) as (values (0, 10), (10, null)),

exactly_death_rates__notes (table_id, evidence) as (values (1, 'measured')),

exactly_exposure_date_problems (population_id) as (values (1)),

exactly_death_count_limits (age, ex_upper) as (values (0, 49.7 + 4.5 * 1.959963985), (5, 50 + 5 * 1.959963985))

{% endcall %}
