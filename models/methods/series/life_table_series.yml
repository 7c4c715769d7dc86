models:
  - name: series_tables
    description: One row for each life table in a series, which is a place and sex with tables for three periods or more.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: series_life_tables
    description: One row for each abridged age group of those tables.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
