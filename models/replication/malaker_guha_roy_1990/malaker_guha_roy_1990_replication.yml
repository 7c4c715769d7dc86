models:
  - name: malaker_guha_roy_1990_life_table_cells
    description: One row for each printed cell of Tables 1 to 10, and each way of working it.
    data_tests:
      - unique_key: {arguments: {columns: [source_table, area, period, sex, measure, age]}}
  - name: malaker_guha_roy_1990_step_cells
    description: One row for each printed cell of Tables B to F, and each projected figure of the text.
    data_tests:
      - unique_key: {arguments: {columns: [source_table, area, period, sex, measure, age]}}
