models:
  - name: five_year_counts
    description: One row for each five-year group and the open group of a count whose ages allow them.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: smoothed_population__eligible
    description: One row for each population table. smoothed_population runs where obstacle is null.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: smoothing_requests
    description: One row for each smoothing wanted of a count, with what its ages lack for it.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, method]}}
  - name: graduation_panels
    description: One row for each method, panel and year, with the multiplier of each neighbouring group.
    data_tests:
      - unique_key: {arguments: {columns: [method, panel, year_in_group]}}
  - name: split_groups
    description: >-
      One row for each single year by the multipliers of Sprague, Beers, Karup-King or Grabill, before repair.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, method, age]}}
  - name: smoothed_groups
    description: >-
      One row for each five-year group by Arriaga's, Carrier-Farrag, Karup-King-Newton, the UN's or the strong formula,
      before repair.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, method, age]}}
  - name: unrepaired_counts
    description: One row for each age of each smoothing, as its formulas give it.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, method, age]}}
  - name: negative_groups
    description: One row for each group in which a smoothing gives a negative count, or none.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, method, group_age]}}
  - name: smoothed_counts
    description: One row for each age of each smoothing, with negative counts repaired inside their group.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, method, age]}}
  - name: smoothed_population__problems
    description: One row for each way in which smoothings of a population cannot be made, were repaired or look wrong.
    data_tests:
      - well_formed_findings
