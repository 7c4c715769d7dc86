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
    description: |
      One row for each age group of each benchmarked schedule.

      At each age, the rates of the areas under one parent are multiplied by one factor, so that their mean, weighted by
      people, is the parent's. The limits move with the table, and take in the parent's doubts. It needs a quotable or shipped table of the parent within
      2.5 years, and people by age for two areas or more that hold three quarters of the parent's known people. An area
      without counts takes its siblings' factors.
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
