models:
  - name: preston_bennett_ages
    description: >-
      Growth, stationary population, life expectancy and model level for each age group (Preston and Bennett 1983).
