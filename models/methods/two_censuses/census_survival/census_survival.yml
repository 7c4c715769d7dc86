# S. Shukla, Problems in the Construction of State Level Life Tables (1984), chapter III C.
models:
  - name: census_cohorts
    description: Each five-year cohort in both censuses, and its ten-year survival ratio, raw and corrected.
  - name: smoothed_survival_ratios
    description: The ratios below age 60, smoothed 1-2-1 until all are under 1.
  - name: census_survival_probabilities
    description: Five-year probabilities of dying from 5-9 to 55-59, for each variant.
  - name: census_survival_ends
    description: Gompertz's line for ages 60 to 84, and Kohli's mortality below age 5.
  - name: census_survival_schedules
    description: The whole schedule, with the paper's person-years as ax.
  - name: census_survival_problems
    description: Ratios above 1, refused slopes, and infant mortality outside Kohli's range.
