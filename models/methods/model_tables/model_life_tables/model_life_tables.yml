models:
  - name: model_entries
    description: One row for each population with e0 or child mortality, given or estimated.
  - name: model_families
    description: The Coale-Demeny and the UN family of each such population.
  - name: model_positions
    description: The two levels of each system that a population lies between.
  - name: model_schedules
    description: The coale_demeny, un_1982 and log_quadratic schedules of each population.
  - name: model_table_problems
    description: Entries outside a model's range.
