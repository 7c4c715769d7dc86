models:
  - name: derived_schedules
    description: One row for each age group of each derived table that a method offers, with its qx and ax.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, method, variant, age]}}
  - name: derived_tables
    description: One row for each derived table, sound or not.
    data_tests:
      - unique_key: {arguments: {columns: [table_id]}}
  - name: derived_table_ages
    description: One row for each age group of each sound derived table, with the life-table columns.
    data_tests:
      - unique_key: {arguments: {columns: [table_id, age]}}
