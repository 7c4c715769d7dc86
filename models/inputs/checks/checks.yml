models:
  - name: age_problems
    description: One row for each gap or overlap in a table by age.
    data_tests:
      - well_formed_findings
  - name: cell_problems
    description: One row for each table of a population that has a cell against its definition, or a row given twice.
    data_tests:
      - well_formed_findings
  - name: census_correction_input_problems
    description: One row for each fault in the migration table, the true age shares and the parameters of the census corrections.
    data_tests:
      - well_formed_findings
  - name: children_input_problems
    description: One row for each fault in the counts of children.
    data_tests:
      - well_formed_findings
  - name: death_input_problems
    description: One row for each fault in a table of deaths or death rates.
    data_tests:
      - well_formed_findings
  - name: death_totals
    description: One row for each table of deaths, with its totals and the years that it covers.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: indicator_problems
    description: One row for each population whose indicators contradict each other.
    data_tests:
      - well_formed_findings
  - name: input_problems
    description: One row for each finding about the input, before any method runs.
    data_tests:
      - well_formed_findings
  - name: key_problems
    description: One row for each key that is missing or not understood.
    data_tests:
      - well_formed_findings
  - name: merged_indicators
    description: One row for each population with indicators. A scenario's own figure wins over an inherited one.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: migration_series
    description: One row for each age of a migration table, in each kind's series and in the immigrants' age shares.
    data_tests:
      - unique_key: {arguments: {columns: [series_id, age, file, row_number]}}
  - name: population_problems
    description: One row for each fault in a census or survey table.
    data_tests:
      - well_formed_findings
  - name: population_totals
    description: One row for each census or survey table, with its totals and what it says about itself.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: rejected_populations
    description: One row for each population that no method may use.
    config: {meta: {lookup: true}}
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: setting_problems
    description: One row for each settings row that cannot be used.
    data_tests:
      - well_formed_findings
  - name: supplied_input_problems
    description: One row for each fault in a supplied life table.
    data_tests:
      - well_formed_findings
  - name: supplied_probabilities
    description: One row for each row of a supplied life table, with its q as given or from l.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age, file, row_number]}}
