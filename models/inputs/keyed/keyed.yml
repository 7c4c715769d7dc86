models:
  - name: keyed_children
    description: One row for each row of the source children and each population that it serves, before any check.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, file, row_number, mother_age]}}
  - name: keyed_death_rates
    description: One row for each row of the source death_rates and each population that it serves, before any check.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, file, row_number, age]}}
  - name: keyed_deaths
    description: One row for each row of the source deaths and each population that it serves, before any check.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, file, row_number, age]}}
  - name: keyed_indicators
    description: One row for each row of the source indicators and each population that it serves, before any check.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, file, row_number, inherited]}}
  - name: keyed_life_tables
    description: One row for each row of the source life_tables and each population that it serves, before any check.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, file, row_number, age]}}
  - name: keyed_migration
    description: One row for each row of the source migration and each population that it serves, before any check.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, file, row_number, age]}}
  - name: keyed_parameters
    description: One row for each row of the source parameters and each population that it serves, before any check.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, file, row_number, parameter]}}
  - name: keyed_population
    description: One row for each row of the source population and each population that it serves, before any check.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, file, row_number, age]}}
  - name: keyed_reading_problems
    description: One row for each row of the source reading_problems and each population that it serves, before any check.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, file, row_number, message]}}
  - name: keyed_causes
    description: One row for each row of the source causes and each population that it serves, before any check.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, file, row_number, age, cause]}}
  - name: keyed_prevalence
    description: One row for each row of the source prevalence and each population that it serves, before any check.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, file, row_number, age, condition]}}
