models:
  - name: intercensal_periods
    description: One row for each pair of censuses, with its growth and the methods that its dates and ages allow.
  - name: census_model_levels
    description: The Coale-Demeny level that census_projection and preston_bennett each settle on.
  - name: census_model_schedules
    description: The model life table at that level.
  - name: census_pair_problems
    description: Censuses without a partner, and pairs whose dates, ages or growth hinder the methods.
  - name: census_level_problems
    description: Levels that are missing, beyond the model or in doubt, and parameters left unused.
  - name: census_outlier_problems
    description: Levels too far from that of the widest area around them to be mortality.
