models:
  - name: healthy_years
    description: One row for each condition and each age group from its first band.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, condition, age]}}
  - name: healthy_life_problems
    description: One row for each finding about prevalence.
    data_tests:
      - well_formed_findings
