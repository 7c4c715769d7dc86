models:
  - name: benchmark_choices
    description: >
      One row for each population with a table and the setting benchmark. Siblings share a group_id; a null
      parent_table_id means the shipped table.
    config: {meta: {only_with: population_settings}}
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: benchmark_ages
    description: One row for each age group of each table to be benchmarked.
    config: {meta: {only_with: benchmark_choices}}
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: benchmarked__schedules
    description: One row for each age group of each benchmarked schedule.
    config: {meta: {only_with: benchmark_ages}}
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: benchmarked__limits
    description: One row for each age of each benchmarked table whose source has limits.
    config: {meta: {only_with: benchmark_ages}}
    data_tests:
      - unique_key: {arguments: {columns: [table_id, age]}}
  - name: benchmarked__problems
    description: One row for each table that is not benchmarked, or has no weight.
    data_tests:
      - well_formed_findings
