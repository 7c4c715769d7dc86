models:
  - name: five_year_counts
    description: One row for each five-year group and the open group of a count whose ages allow them.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: smoothed_population__eligible
    description: |
      One row for each population table. smoothed_population runs where obstacle is null.

      Nothing is rescaled, and the open group is copied. No smoothing restores people who were missed, and all flatten
      real bulges along with false ones.

      | `method` | Gives | Keeps the total of | Use it |
      |---|---|---|---|
      | `census_1961`, `census_1971` | Single years, from single years to 77 and to 84 | | For heavy heaping |
      | `sprague`, `beers_ordinary`, `karup_king` | Single years | Each group | To split sound groups |
      | `beers_modified`; `grabill` | Single years | | To split and smooth a little; much |
      | `arriaga`, `carrier_farrag`, `karup_king_newton` | Five-year groups | Each decade | Where 0 draws more people than 5 |
      | `united_nations`; `strong` | Five-year groups | | For mild errors; where the decades too are wrong |

      The Indian census's two procedures are those of Shukla (1984), chapter III, whose 1-2-1 smoother is divided here
      by 4 and not the printed 3. `census_1961` sums an eleven-year moving average to the groups 3-7 to 68-72, smooths
      and splits them, and fits A + Hx + B 0.65^x under age 8. `census_1971` splits the best grouping by Grabill's
      multipliers, and its first two groups by Sprague's. Shukla prints no counts, so neither can be checked against the
      paper.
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
