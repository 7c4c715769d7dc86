models:
  - name: bhat_2000_estimates
    description: One row for each growth rule of the one case whose inputs Bhat prints.
    data_tests:
      - unique_key: {arguments: {columns: [estimate_id]}}
  - name: bhat_2000_worksheet_cells
    description: One row for each printed cell of Table 4.
    data_tests:
      - unique_key: {arguments: {columns: [source_table, area, period, sex, measure, age]}}
  - name: bhat_2000_variant_cells
    description: One row for each printed cell of Table 5.
    data_tests:
      - unique_key: {arguments: {columns: [source_table, area, period, sex, measure]}}
  - name: bhat_2000_completeness_cells
    description: One row for each printed cell of Table 6.
    data_tests:
      - unique_key: {arguments: {columns: [source_table, area, period, sex, measure]}}
  - name: bhat_2000_life_table_cells
    description: One row for each printed cell of Table 7 and of Tables A1 to A84.
    data_tests:
      - unique_key: {arguments: {columns: [source_table, area, period, sex, measure, age]}}
