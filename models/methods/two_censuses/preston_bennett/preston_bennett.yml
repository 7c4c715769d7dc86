# Preston and Bennett (1983).
models:
  - name: preston_bennett__eligible
    description: One row for each pair of censuses. preston_bennett runs where obstacle is null.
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
