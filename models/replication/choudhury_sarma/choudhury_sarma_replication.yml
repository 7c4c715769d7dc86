models:
  - name: choudhury_sarma_comparison_cells
    description: One row for each printed cell of the model tables in Tables 1 and 2, and of Table 4.
    data_tests:
      - unique_key: {arguments: {columns: [source_table, area, period, sex, measure, age]}}
  - name: choudhury_sarma_generated_cells
    description: One row for each printed cell of the generated tables in Tables 7, 8, 9 and 11.
    data_tests:
      - unique_key: {arguments: {columns: [source_table, area, period, sex, measure, age]}}
