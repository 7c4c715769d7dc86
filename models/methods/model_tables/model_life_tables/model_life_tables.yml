models:
  - name: coale_demeny__eligible
    description: One row for each population with e0 or child mortality, and the two levels that it lies between.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: un_1982__eligible
    description: One row for each population with e0 or child mortality, and the two levels that it lies between.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: log_quadratic__eligible
    description: One row for each population with e0 or child mortality, and the two levels that it lies between.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: model_positions
    description: One row for each such population and system.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, method]}}
  - name: log_quadratic_adult_shifts
    description: One row for each population with adult mortality, and the k that meets it; null if none does.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: model_life_tables__schedules
    description: One row for each age group of the coale_demeny, un_1982 and log_quadratic schedules.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, method, age]}}
  - name: model_life_tables__limits
    description: One row for each age of each of those tables that was entered with child mortality.
    config: {meta: {only_with: model_entries}}
    data_tests:
      - unique_key: {arguments: {columns: [table_id, age]}}
  - name: model_life_tables__problems
    description: One row for each entry that a model has no table for, or only a doubtful one.
    data_tests:
      - well_formed_findings
