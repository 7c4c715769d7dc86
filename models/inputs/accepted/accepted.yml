models:
  - name: age_distributions
    description: One row for each accepted population table that holds anybody, with its totals.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: census_pairs
    description: One row for each period between two accepted censuses, with the id of each and the years between them.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: death_periods
    description: One row for each population with deaths or death rates, with the pair of censuses around its period.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: distributions_in_period
    description: One row for each age distribution that lies inside a period of deaths.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, distribution_id]}}
  - name: input_death_rates
    description: One row for each age group of an accepted table of death rates.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: input_deaths
    description: One row for each age group of an accepted table of deaths, with those of unstated age spread.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: input_indicators
    description: One row for each accepted population with single figures, such as its infant mortality.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: input_life_tables
    description: One row for each age group of an accepted life table, as given.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: input_parameters
    description: One row for each accepted figure given to a method.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, method, parameter, age]}}
  - name: input_population
    description: One row for each age group of an accepted census or survey, with those of unstated age spread.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: people_counted
    description: One row for each area and period of the base scenario whose whole population was counted.
    data_tests:
      - unique_key: {arguments: {columns: [dataset, parent_area, area, period_start, period_end]}}
