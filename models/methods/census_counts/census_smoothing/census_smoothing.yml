# S. Shukla, Problems in the Construction of State Level Life Tables (1984), chapter III.
models:
  - name: census_1961_counts
    description: One row for each age 0-69 and 70+ by the procedure of India's 1961 census, before repair.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: census_1971_counts
    description: One row for each age 0-69 and 70+ by the procedure of India's 1971 census, before repair.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: census_smoothing_choices
    description: One row for each census of a pair, with the smoothing asked of it.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, census]}}
  - name: paired_censuses
    description: One row for each five-year group of each census of a pair, smoothed only if both can be.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, census, age]}}
