models:
  - name: coale_demeny__eligible
    description: |
      One row for each population with e0 or child mortality, and the two levels that it lies between.

      Coale and Demeny, *Regional Model Life Tables and Stable Populations* (1966), computed from their regressions for
      levels 1 to 25 (female e0 of 20 to 80), and open at 80. It is entered by the first given of e0, under-five and
      infant mortality, and returns that figure exactly. `both` mixes two sexes of one level at 105 boys to 100 girls.
      The `family` matters: at a female e0 of 66, infant mortality is 46 per 1,000 in West and 69 in the UN's South
      Asian.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: un_1982__eligible
    description: |
      One row for each population with e0 or child mortality, and the two levels that it lies between.

      United Nations, *Model Life Tables for Developing Countries* (1982), for e0 of 20 to 80, open at 85. It is entered
      as `coale_demeny` is. The two sexes of `both` have one e0.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: log_quadratic__eligible
    description: |
      One row for each population with e0 or child mortality, and the two levels that it lies between.

      Wilmoth, Zureick, Canudas-Romo, Inoue and Sawyer, *Population Studies* 66(1), 2012, for e0 of 20 to 85, open at
      85. It keeps both child rates as given, and meets e0, or else adult mortality, with its second parameter k. The
      two sexes of `both` have one under-five mortality.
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
