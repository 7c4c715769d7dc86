models:
  - name: measure_requests
    description: One row for each population, with the settings of its health measures.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: analysed_tables
    description: One row for each recommended table that gets health measures. parent_id is the population above.
    config: {meta: {lookup: true}}
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: analysed_table_ages
    description: One row for each age group of each analysed table.
    config: {meta: {lookup: true}}
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: measure_problems
    description: One row for each weakness of standardised_rates and lifespan in the whole build.
    data_tests:
      - well_formed_findings
