models:
  - name: expanded_tables
    config: {meta: {only_with: population_settings}}
    description: One row for each table that single_year_tables asks to expand, with its single years as lists.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, method, variant]}}
  - name: expansion__schedules
    description: |
      One row for each year of age of each variant that ends in _single_year.

      Keeps the deaths and person-years of every group, so lx and ex at the original ages do not change. The log hazard
      follows a cubic spline, and person-years are met through `ax`, which may move by 0.3 (0.1 below age 5): use the
      table's own `ax`, not one half. `old_age_law` continues from the last closed year at the slope that gives the open
      group's life expectancy, held between 0.03 and 0.18 a year. No hazard exceeds 5. The expansion inherits its
      source's warnings and limits, and is never recommended in its place.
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
