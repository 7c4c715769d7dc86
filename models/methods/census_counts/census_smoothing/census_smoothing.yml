models:
  - name: census_1961_counts
    description: Single years 0-69 and 70+ by the procedure of India's 1961 census (Shukla 1984, chapter III), before repair.
  - name: census_1971_counts
    description: Single years 0-69 and 70+ by the procedure of India's 1971 census (Shukla 1984, chapter III), before repair.
  - name: census_smoothing_choices
    description: The two censuses of each pair, with the smoothing asked of each.
  - name: paired_censuses
    description: Both censuses of each pair in five-year groups, smoothed only if both can be.
