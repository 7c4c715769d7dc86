models:
  - name: given_settings
    description: One row for each row of the settings table, with standard keys and whether its value is allowed.
    data_tests:
      - unique_key: {arguments: {columns: [setting_id, file, row_number]}}
  - name: population_settings
    description: One row for each population and setting that was given a value. Defaults are not listed.
    config: {meta: {lookup: true}}
    data_tests:
      - unique_key: {arguments: {columns: [population_id, setting]}}
  - name: setting_catalogue
    description: One row for each setting, with its default and the values that it takes.
    data_tests:
      - unique_key: {arguments: {columns: [setting]}}
