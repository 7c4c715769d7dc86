models:
  - name: supplied__eligible
    description: One row for each population with an accepted life table in the input.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: supplied__schedules
    description: One row for each age group of each supplied table, with its qx and ax.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: supplied__problems
    description: One row for each supplied table whose columns disagree.
    data_tests:
      - well_formed_findings
