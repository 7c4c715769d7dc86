models:
  - name: model_level_steps
    description: One row for each measure and pair of neighbouring levels.
    data_tests:
      - steps_never_turn_back
