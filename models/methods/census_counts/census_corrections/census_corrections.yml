# Life Tables for West Bengal, 1941-50, Demography India (1977), section 2.2 and Appendices 1 to 5.
models:
  - name: migrants_by_census_age
    description: Those series in the age groups of the later census (Shukla 1984, chapter III B).
  - name: census_correction_figures
    description: The parameters that reach each pair of censuses, its own and those of both sexes together.
  - name: fresh_migration
    description: The over-count, and the numbers who came and left in the period, from lifetime stocks or rates.
  - name: immigrant_survival
    description: The share of a period's immigrants alive at its end, by age, from a supplied life table.
  - name: census_correction_steps
    description: Each correction by age, for the pairs of censuses that have any.
  - name: corrected_censuses
    description: Both censuses of every pair, corrected. The two-census methods start from these.
  - name: census_correction_problems
    description: Corrections that fail, that rest on a default, or that reach no pair of censuses.
