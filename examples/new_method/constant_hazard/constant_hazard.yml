models:
  - name: constant_hazard__eligible
    description: |
      One row for each population with e0. constant_hazard runs where obstacle is null.

      A toy, for the contributing page: every age has the death rate 1 / e0.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: constant_hazard__schedules
    description: One row for each age group of each constant_hazard schedule.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: constant_hazard__problems
    description: One row for each population whose e0 is too high for the method.
    data_tests:
      - well_formed_findings
