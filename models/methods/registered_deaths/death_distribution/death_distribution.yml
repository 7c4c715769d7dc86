models:
  - name: death_distribution_grids
    description: Each population with deaths between two censuses, its settings, and the five-year groups that they share.
  - name: intercensal_deaths
    description: The two counts, growth net of migration, and deaths a year, in each five-year group.
  - name: growth_balance_points
    description: The death rate and the entry less growth rate at each age and over (Hill's general growth balance).
  - name: growth_balance_lines
    description: The line through the points of each age range, and the change in census coverage that it implies.
  - name: extinct_generations
    description: Bennett and Horiuchi's synthetic extinct generations by age, alone and after the growth balance.
  - name: death_distribution_estimates
    description: The estimate of each method over each age range, with its order of preference.
  - name: death_distribution_problems
    description: Why the methods could not run, and where the chosen estimate is in doubt.
