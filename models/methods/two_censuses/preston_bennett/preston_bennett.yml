# Preston and Bennett (1983).
models:
  - name: preston_bennett__eligible
    description: |
      One row for each pair of censuses. preston_bennett runs where obstacle is null.

      Preston and Bennett (1983) turn the mean of two censuses into a stationary population, by each age group's growth
      rate. Unlike open ages are cut to the lower. Single values of e(x) are noisy, so the table is Coale and Demeny's
      at the median level of e10 to e30.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: preston_bennett_ages
    description: One row for each age group, with its growth, stationary population, life expectancy and model level.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: preston_bennett__problems
    description: One row for each reason why preston_bennett gave no table, or one to be careful with.
    data_tests:
      - well_formed_findings
