models:
  - name: expanded_tables
    config: {meta: {only_with: population_settings}}
    description: One row for each table that single_year_tables asks to expand, with its single years as lists.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, method, variant]}}
  - name: expansion__schedules
    description: One row for each year of age of each variant that ends in _single_year.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, method, variant, age]}}
  - name: expansion__limits
    config: {meta: {only_with: expanded_tables}}
    description: One row for each year of age of an expanded table whose source has limits there.
    data_tests:
      - unique_key: {arguments: {columns: [table_id, age]}}
  - name: expansion__problems
    description: One row for each table that could not be expanded, or whose expansion needs care.
    data_tests:
      - well_formed_findings
