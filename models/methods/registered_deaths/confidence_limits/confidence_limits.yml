models:
  - name: death_count_limits
    description: 95% limits of life expectancy at each age, by Chiang's variance and Silcocks's term for the open group.
  - name: small_population_problems
    description: Tables too small to publish, by Public Health England's rules.
