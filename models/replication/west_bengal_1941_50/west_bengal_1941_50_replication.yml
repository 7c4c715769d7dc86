models:
  - name: west_bengal_1941_50_appendix_cells
    description: One row for each printed cell of Appendices 1, 2 and 5.
    data_tests:
      - unique_key: {arguments: {columns: [source_table, area, period, sex, measure, age]}}
  - name: west_bengal_1941_50_figure_cells
    description: One row for each figure of Table 1, the text and the footnotes.
    data_tests:
      - unique_key: {arguments: {columns: [source_table, area, period, sex, measure, age]}}
  - name: west_bengal_1941_50_life_table_cells
    description: One row for each printed cell of the two life tables and the blend.
    data_tests:
      - unique_key: {arguments: {columns: [source_table, area, period, sex, measure, age]}}
