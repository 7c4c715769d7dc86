models:
  - name: estimated_schedules
    description: One row for each age group of each estimated table that a method offers, with its qx and ax.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, method, variant, age]}}
  - name: estimated_tables
    description: One row for each estimated table, sound or not.
    data_tests:
      - unique_key: {arguments: {columns: [table_id]}}
  - name: estimated_table_ages
    description: One row for each age group of each sound estimated table, with the life-table columns.
    data_tests:
      - unique_key: {arguments: {columns: [table_id, age]}}
  - name: estimated_problems
    description: One row for each finding about censuses, models, series or smoothing.
    data_tests:
      - well_formed_findings
  - name: barred_estimates
    description: One row for each estimated table that may not be quoted.
    data_tests:
      - unique_key: {arguments: {columns: [table_id]}}
