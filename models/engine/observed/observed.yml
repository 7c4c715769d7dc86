models:
  - name: observed_schedules
    description: One row for each age group of each observed table that a method offers, with its qx and ax.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, method, variant, age]}}
  - name: observed_tables
    description: One row for each observed table, sound or not.
    data_tests:
      - unique_key: {arguments: {columns: [table_id]}}
  - name: observed_table_ages
    description: One row for each age group of each sound observed table, with the life-table columns.
    data_tests:
      - unique_key: {arguments: {columns: [table_id, age]}}
  - name: observed_problems
    description: One row for each finding about supplied tables, deaths or their completeness.
    data_tests:
      - well_formed_findings
  - name: doubted_observed_tables
    description: One row for each observed table that has a caution.
    data_tests:
      - unique_key: {arguments: {columns: [table_id]}}
  - name: quotable_observed_tables
    description: One row for each population that has an observed table fit to quote, with the best such table.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
