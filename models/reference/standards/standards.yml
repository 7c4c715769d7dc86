models:
  - name: standard_ages
    description: One row for each age group of each standard population.
    data_tests:
      - unique_key: {arguments: {columns: [standard, age]}}
