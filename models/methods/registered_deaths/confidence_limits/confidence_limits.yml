models:
  - name: death_count_limits
    description: >
      One row for each age of each table from counts of deaths, with the 95% limits of life expectancy that chance
      gives.
    data_tests:
      - unique_key: {arguments: {columns: [table_id, age]}}
  - name: small_population_problems
    description: One row for each population too small to publish, by Public Health England's rules.
    data_tests:
      - well_formed_findings
