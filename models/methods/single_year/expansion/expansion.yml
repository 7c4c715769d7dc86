models:
  - name: expanded_tables
    description: Each table that single_year_tables asks to expand, with its qx and ax by single years as lists.
  - name: expanded_schedules
    description: The schedules of the variants that end in _single_year.
  - name: expansion_problems
    description: Tables that could not be expanded, or whose expansion needs care.
