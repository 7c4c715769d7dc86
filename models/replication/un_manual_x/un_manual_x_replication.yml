models:
  - name: un_manual_x_cells
    description: One row for each printed cell of Table 53.
    data_tests:
      - unique_key: {arguments: {columns: [source_table, area, period, sex, measure, age]}}
