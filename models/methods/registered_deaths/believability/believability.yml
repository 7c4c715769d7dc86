models:
  - name: observed_levels
    description: One row for each sound observed table, with the figures by which it is judged.
    data_tests:
      - unique_key: {arguments: {columns: [table_id]}}
  - name: counted_totals
    description: One row for each population with counts of deaths, with the totals that measure chance.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: death_rate_choices
    description: One row for each table from deaths. set_aside_as is null for the one that stands for its population.
    data_tests:
      - unique_key: {arguments: {columns: [table_id]}}
  - name: reference_levels
    description: One row for each population with deaths that has a supplied or shipped table to be set against.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: level_departures
    description: One row for each population with a table from deaths, with its departures from the expected table.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: level_contrasts
    description: One row for each population with a reference, with its departure beside those of its fellows.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: outdated_populations
    description: One row for each population whose people at risk were counted long before or after its deaths.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: level_verdicts
    description: >
      One row for each population whose table from deaths is in doubt, with the code of the likeliest fault.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: level_problems
    description: One row for each verdict on a table from deaths, in words.
    data_tests:
      - well_formed_findings
