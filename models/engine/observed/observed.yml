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
