# United Nations, Manual IV: Methods of Estimating Basic Demographic Measures from Incomplete Data (1967).
models:
  - name: census_projection__eligible
    description: |
      One row for each pair of censuses. census_projection runs where obstacle is null.

      The United Nations' *Manual IV* (1967). The first census is projected ten years at each Coale-Demeny level. Each
      of the nine totals 10+ to 50+ of the later census picks a level, held between 1 and 25, and the table is that of
      the median. It assumes equal coverage, no migration but as given, and the model's age pattern. The parameter `e0`
      gives the level instead. Censuses up to three months off ten years apart are moved to ten at their rate of growth.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: projection_levels
    description: One row for each of the totals 10+ to 50+ of the later census, with the model level that projects it.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: projection_expectancies
    description: One row for each of those levels, with its e0 and e5, and the median and spread of them all.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age_from]}}
  - name: census_projection__problems
    description: One row for each reason why census_projection gave no table, or one to be careful with.
    data_tests:
      - well_formed_findings
