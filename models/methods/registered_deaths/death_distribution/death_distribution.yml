models:
  - name: death_distribution_grids
    description: >
      One row for each population with deaths between two censuses, with its settings and the groups that they share.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: intercensal_deaths
    description: One row for each five-year group, with the two counts, growth net of migration, and deaths a year.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: growth_balance_points
    description: One row for each age, with the death rate and the entry less growth rate at that age and over.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: growth_balance_lines
    description: One row for each age range, with its line and the change in census coverage that it implies.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age_from, age_to]}}
  - name: death_distribution__eligible
    description: |
      One row for each of ggb, seg and ggb_seg and each population with deaths between two censuses.

      `ggb`, `seg` and `ggb_seg` estimate completeness from two censuses and the deaths between them. They assume that
      it, and each census's coverage, are the same at all ages from 5; that ages are about right; and that nobody
      migrates but as given. With rates in place of deaths, the censuses must go as far as the rates, or to 80.

      - `ggb`, Hill's general growth balance, compares entries less growth with deaths. The slope is 1 / completeness,
        and the intercept gives `census_coverage_ratio`.
      - `seg`, Bennett and Horiuchi's synthetic extinct generations, compares the people that deaths imply with those
        counted. It mistakes a change of coverage for completeness.
      - `ggb_seg` first takes that change out.

      Each runs on ages 5-69, 15-59 and 30-69, and the middle result is chosen. A `migration` table is taken out of the
      later census; else `net_migration_percent` is spread by Bhat's pattern for India. `completeness` takes the better
      census as complete. The adjusted table divides by `completeness_of_rates`, which also allows for the people that
      the other missed.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, method, variant]}}
  - name: extinct_generations
    description: >
      One row for each age of each estimate by synthetic extinct generations, alone or after the growth balance.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, method, age_from, age_to, age]}}
  - name: death_distribution_estimates
    description: One row for each method and age range, with its estimate and order of preference.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, method, age_from, age_to]}}
  - name: death_distribution__problems
    description: One row for each reason why the methods could not run, and each doubt about the chosen estimate.
    data_tests:
      - well_formed_findings
