models:
  - name: model_entries
    description: One row for each population with e0 or child mortality, given or estimated.
  - name: model_families
    description: The Coale-Demeny and the UN family of each such population.
  - name: un_1982_levels
    description: The UN's 1982 schedules on a fine grid of levels.
  - name: log_quadratic_levels
    description: Log-quadratic schedules on a fine grid of under-five mortality.
  - name: model_levels
    description: The levels of all three systems, for each sex and for both, closed at 85 or below.
  - name: model_level_steps
    description: One row for each measure and pair of neighbouring levels.
    data_tests:
      - steps_never_turn_back
  - name: model_positions
    description: The two levels of each system that a population lies between.
  - name: model_schedules
    description: The coale_demeny, un_1982 and log_quadratic schedules of each population.
  - name: model_table_problems
    description: Entries outside a model's range.
