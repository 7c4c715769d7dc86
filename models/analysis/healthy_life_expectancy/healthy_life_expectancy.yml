models:
  - name: healthy_years
    description: One row for each condition and each age group from its first band.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, condition, age]}}
  - name: prevalence_notes
    description: One row for each condition whose bands stop short of old age.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, condition]}}
  - name: healthy_life_problems
    description: One row for each finding about prevalence.
    data_tests:
      - well_formed_findings
