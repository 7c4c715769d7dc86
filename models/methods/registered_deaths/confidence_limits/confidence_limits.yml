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
  - name: death_rate_doubts
    description: One row for each other level that the rates of a table might have.
    data_tests:
      - unique_key: {arguments: {columns: [table_id, cause, factor]}}
  - name: sum_doubts
    description: One row for each doubt that a sum of deaths has from its parts.
    config: {meta: {only_with: summed_parts}}
    data_tests:
      - unique_key: {arguments: {columns: [table_id, factor, from_age, to_age]}}
  - name: all_doubts
    description: One row for each doubt of a table, of its own or from its fellows.
    data_tests:
      - unique_key: {arguments: {columns: [table_id, cause, factor, from_age]}}
  - name: doubted_expectancies
    description: One row for each age of each doubt, with the life expectancy that would follow.
    data_tests:
      - unique_key: {arguments: {columns: [table_id, cause, factor, from_age, age]}}
  - name: doubt_margins
    description: One row for each age of each table that has doubts.
    data_tests:
      - unique_key: {arguments: {columns: [table_id, age]}}
  - name: widened_limits
    description: One row for each age of each table whose limits cover more than chance.
    data_tests:
      - unique_key: {arguments: {columns: [table_id, age]}}
  - name: death_rates__limits
    description: One row for each age of each table from deaths that has limits.
    data_tests:
      - unique_key: {arguments: {columns: [table_id, age]}}
  - name: death_rates__notes
    description: One row for each table from deaths whose evidence or limits are not the usual ones.
    data_tests:
      - unique_key: {arguments: {columns: [table_id]}}
