models:
  - name: input_causes
    description: One row for each cause and age band of each population whose causes passed every check.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age, cause]}}
  - name: input_prevalence
    description: One row for each age band of each condition that passed every check.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, condition, age]}}
