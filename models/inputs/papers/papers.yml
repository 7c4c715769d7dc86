models:
  - name: paper_population
    description: One row for each row that a paper gives to the input table population.
    data_tests:
      - unique_key: {arguments: {columns: [file, row_number]}}
  - name: paper_death_rates
    description: One row for each row that a paper gives to the input table death_rates.
    data_tests:
      - unique_key: {arguments: {columns: [file, row_number]}}
  - name: paper_indicators
    description: One row for each row that a paper gives to the input table indicators.
    data_tests:
      - unique_key: {arguments: {columns: [file, row_number]}}
  - name: paper_migration
    description: One row for each row that a paper gives to the input table migration.
    data_tests:
      - unique_key: {arguments: {columns: [file, row_number]}}
  - name: paper_children
    description: One row for each row that a paper gives to the input table children.
    data_tests:
      - unique_key: {arguments: {columns: [file, row_number]}}
  - name: paper_parameters
    description: One row for each row that a paper gives to the input table parameters.
    data_tests:
      - unique_key: {arguments: {columns: [file, row_number]}}
  - name: paper_settings
    description: One row for each row that a paper gives to the input table settings.
    data_tests:
      - unique_key: {arguments: {columns: [file, row_number]}}
