models:
  - name: shukla_1984_life_table_cells
    description: One row for each printed cell of Appendices A and B, and of Tables 5 and 6.
    data_tests:
      - unique_key: {arguments: {columns: [source_table, area, period, sex, measure, scenario, age]}}
  - name: shukla_1984_quality_cells
    description: One row for each printed cell of Tables 2 to 4.
    data_tests:
      - unique_key: {arguments: {columns: [source_table, area, period, sex, measure]}}
