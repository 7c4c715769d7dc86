models:
  - name: people_by_age
    description: One row for each age group of each analysed population whose people are known.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: deaths_by_age
    description: One row for each age group of those populations, with its deaths as counted and as corrected.
    config: {meta: {lookup: true}}
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: all_cause_groups
    description: One row for each age group of each analysed population.
    config: {meta: {lookup: true}}
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: cause_groups
    description: One row for each of those age groups and each cause.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, cause, age]}}
  - name: rate_groups
    description: One row for each age group and cause, all included.
    config: {meta: {lookup: true}}
    data_tests:
      - unique_key: {arguments: {columns: [population_id, cause, age]}}
  - name: direct_rates
    description: One row for each population and cause, with its directly standardised rate.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, cause]}}
  - name: expected_deaths
    description: One row for each cause of each population that has people and a parent.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, cause]}}
  - name: deaths_and_years_lost
    description: One row for each cause of each population that has people.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, cause]}}
  - name: standardised_estimates
    description: One row for each population and cause, with every rate and its limits.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, cause]}}
