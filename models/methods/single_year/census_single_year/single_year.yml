# Life Tables for West Bengal, 1941-50, Demography India (1977), sections 2.3 to 2.7.
models:
  - name: single_year_requests
    description: The pairs of censuses that ask for census_single_year, with their settings and whether it can run.
  - name: pivotal_survival
    description: The counts at ages 2, 7, 12 and on, their ten-year survival, and the hazard of the next five years.
  - name: whole_age_survival
    description: The censuses' chance of surviving each year of age, from age 3.
  - name: single_year_tails
    description: The Makeham or Gompertz law fitted to the oldest ages, or the fault that stops the table.
  - name: childhood_curves
    description: qx and ax in childhood, from a survivor curve that meets the given infant mortality.
  - name: single_year_schedules
    description: The schedules of census_single_year.
  - name: single_year_problems
    description: Why census_single_year gave no table, or one that needs care.
  - name: blended_mortality
    description: qx over a range of ages beside the cubic that joins its two sides.
  - name: blend_problems
    description: Blends that were asked for and could not be made.
