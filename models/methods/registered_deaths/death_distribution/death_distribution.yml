models:
  - name: death_distribution_grids
    description: >
      One row for each population with deaths between two censuses, with its settings and the groups that they share.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: intercensal_deaths
    description: One row for each five-year group, with the two counts, growth net of migration, and deaths a year.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: growth_balance_points
    description: One row for each age, with the death rate and the entry less growth rate at that age and over.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: growth_balance_lines
    description: One row for each age range, with its line and the change in census coverage that it implies.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age_from, age_to]}}
  - name: death_distribution__eligible
    description: One row for each of ggb, seg and ggb_seg and each population with deaths between two censuses.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, method, variant]}}
  - name: extinct_generations
    description: >
      One row for each age of each estimate by synthetic extinct generations, alone or after the growth balance.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, method, age_from, age_to, age]}}
  - name: death_distribution_estimates
    description: One row for each method and age range, with its estimate and order of preference.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, method, age_from, age_to]}}
  - name: death_distribution__problems
    description: One row for each reason why the methods could not run, and each doubt about the chosen estimate.
    data_tests:
      - well_formed_findings
