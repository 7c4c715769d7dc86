models:
  - name: exposure_sources
    description: >
      One row for each period of deaths and each count of people that stands for those at risk, with its weight.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, distribution_id]}}
  - name: deaths_and_exposure
    description: One row for each age group with deaths, with its person-years at risk.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: exposure_problems
    description: One row for each finding about deaths that cannot be set against people at risk.
    data_tests:
      - well_formed_findings
  - name: exposure_date_problems
    description: One row for each period of deaths whose only count of people is that of one 1 January.
    data_tests:
      - well_formed_findings
  - name: own_separation_factors
    description: One row for each closed age group whose death rate came with its own ax.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: offered_rates
    description: One row for each age group with a death rate, before the checks of its unit.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: rate_unit_problems
    description: One row for each population whose rates no population has.
    data_tests:
      - well_formed_findings
  - name: recorded_rates
    description: One row for each age group of each population whose rates passed every check.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: death_rates__eligible
    description: One row for each population with deaths or death rates, and each variant that its input could give.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, method, variant]}}
  - name: death_rate_variants
    description: One row for each table to build from death rates, with its assumptions.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, variant]}}
  - name: death_rates__schedules
    description: One row for each age group of each recorded or adjusted table, with its qx and ax.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, variant, age]}}
  - name: death_rates__problems
    description: One row for each departure from the plain rules, and each doubtful rate.
    data_tests:
      - well_formed_findings
