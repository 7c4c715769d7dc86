# United Nations, Manual IV: Methods of Estimating Basic Demographic Measures from Incomplete Data (1967).
models:
  - name: projection_levels
    description: For each of the totals 10+ to 50+ of the later census, the model level that projects it.
  - name: projection_expectancies
    description: The e0 and e5 of each of those levels, with their median and spread.
