# Life Tables for West Bengal, 1941-50, Demography India (1977), section 2.2 and Appendices 1 to 5.
models:
  - name: migrants_by_census_age
    description: One row for each age group of the later census, with the given migrants who fall in it.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: census_correction_figures
    description: One row for each pair of censuses that has parameters, its own or those of both sexes together.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: fresh_migration
    description: One row for each of those pairs, with its over-count and the numbers who came and left.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: immigrant_survival
    description: One row for each age group, with the share of the period's immigrants alive at its end.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: census_correction_steps
    description: One row for each census and age group of a pair that has corrections, with each of them.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, census, age]}}
  - name: corrected_censuses
    description: One row for each census and age group of every pair, corrected. The two-census methods start here.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, census, age]}}
  - name: census_correction_problems
    description: One row for each correction that fails, rests on a default, or reaches no pair of censuses.
    data_tests:
      - well_formed_findings
