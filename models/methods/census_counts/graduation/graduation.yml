models:
  - name: five_year_counts
    description: Counts in five-year groups and an open group, where the ages allow it.
  - name: smoothing_requests
    description: One row for each smoothing wanted of a population, with what its ages lack for it.
  - name: graduation_panels
    description: The multipliers of each method, panel and year, with a column for each neighbouring group.
  - name: split_groups
    description: Single years by the multipliers of Sprague, Beers, Karup-King and Grabill, before repair.
  - name: smoothed_groups
    description: Five-year groups by Arriaga's, Carrier-Farrag, Karup-King-Newton, the UN's and the strong formula, before repair.
  - name: unrepaired_counts
    description: Every smoothing as its formulas give it.
  - name: negative_groups
    description: The groups in which a smoothing gives a negative count, or none.
  - name: smoothed_counts
    description: Every smoothing, with negative counts repaired inside their group.
  - name: smoothing_problems
    description: Smoothings that cannot be made, were repaired or look wrong.
