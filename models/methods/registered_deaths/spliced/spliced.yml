models:
  - name: splices
    description: One row for each population with death rates and child mortality from another source.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: spliced_schedules
    description: One row for each age group of each spliced table, with its qx and ax.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: spliced__eligible
    description: One row for each population whose table from deaths can be spliced.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
