models:
  - name: cause_bands
    description: One row for each cause and age band of each population with causes and a life table.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age, cause]}}
  - name: cause_table_ages
    description: One row for each cause and each age group of the life table.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age, cause]}}
  - name: cause_measures
    description: One row for each population and cause.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, cause]}}
  - name: cause_coverage
    description: One row for each population with causes and a life table.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: cause_contributions
    description: One row for each age group and cause of each comparison that has causes on both sides.
    data_tests:
      - unique_key: {arguments: {columns: [comparison_id, age, cause]}}
  - name: cause_problems
    description: One row for each warning about causes.
    data_tests:
      - well_formed_findings
