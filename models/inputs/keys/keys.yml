models:
  - name: written_keys
    description: One row for each set of keys as written in each input table, with their standard forms.
    data_tests: &one_row_for_written_keys
      - unique_key:
          arguments:
            columns:
              - input_table
              - written_dataset
              - written_parent_area
              - written_area
              - written_residence
              - written_period
              - written_sex
              - written_scenario
  - name: input_keys
    description: The same, with the units of `boundaries` in place of their areas, and with the totals asked for.
    data_tests: *one_row_for_written_keys
  - name: census_succession
    description: One row for each period between consecutive censuses of one area, residence and sex.
    data_tests:
      - unique_key: {arguments: {columns: [base_id]}}
  - name: missing_periods
    description: One row for each period and scenario that a series skips or is projected to.
    data_tests:
      - unique_key: {arguments: {columns: [base_id, scenario]}}
  - name: forecast_requests
    description: One row for each valid row of the setting forecast_until.
    data_tests:
      - unique_key: {arguments: {columns: [setting_id, file, row_number]}}
  - name: forecast_periods
    description: One row for each period and scenario that is added to be forecast.
    config: {meta: {only_with: forecast_requests}}
    data_tests:
      - unique_key: {arguments: {columns: [base_id, scenario]}}
  - name: populations
    description: >
      One row for each population. place_id is the same for its place and sex in any period, and sexes_id for its keys
      in any sex.
    config: {meta: {lookup: true}}
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: input_owners
    description: One row for each population that a set of written keys of an input table feeds.
    config: {meta: {lookup: true}}
    data_tests:
      - unique_key:
          arguments:
            columns: [input_table, dataset, parent_area, area, residence, period, sex, scenario, population_id]
