models:
  - name: series_tables
    description: One row for each life table in a series, which is a place and sex with tables for three periods or more.
  - name: series_life_tables
    description: One row for each abridged age group of those tables.
