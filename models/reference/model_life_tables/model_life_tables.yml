models:
  - name: un_1982_levels
    description: One row for each age group of the UN's 1982 schedules, on a fine grid of levels.
    data_tests:
      - unique_key: {arguments: {columns: [family, sex, level, age]}}
  - name: log_quadratic_levels
    description: One row for each age group of the log-quadratic schedules, on a fine grid of under-five mortality.
    data_tests:
      - unique_key: {arguments: {columns: [sex, level, age]}}
  - name: model_levels
    description: >
      One row for each age group of each level of all three systems, for each sex and for both, closed at 85 or below.
    data_tests:
      - unique_key: {arguments: {columns: [model, family, sex, level, age]}}
  - name: model_level_steps
    description: One row for each measure and pair of neighbouring levels.
    data_tests:
      - unique_key: {arguments: {columns: [model, family, sex, level, measure]}}
      - steps_never_turn_back
  - name: log_quadratic_loadings
    description: One row for each age group of each sex, and of both.
    data_tests:
      - unique_key: {arguments: {columns: [sex, age]}}
  - name: model_ranges
    description: One row for each measure that a family can be entered with.
    data_tests:
      - unique_key: {arguments: {columns: [model, family, sex, measure]}}
