models:
  - name: lending_areas
    description: One row for each such population and each area that could lend it an anchor or curves.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, steps_up]}}
  - name: nearest_people
    description: >
      One row for each age of the distribution that weights a population's rates, with the people at or above it.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: child_sampling_variances
    description: One row for each age of each population whose child mortality has a standard error, or is in doubt.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: model_table_notes
    description: One row for each modelled table whose date or limits are not its method's usual ones.
    config: {meta: {only_with: model_entries}}
    data_tests:
      - unique_key: {arguments: {columns: [table_id]}}
