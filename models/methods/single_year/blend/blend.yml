# Life Tables for West Bengal, 1941-50, Demography India (1977), section 2.7 b.
models:
  - name: blended_mortality
    config: {meta: {only_with: population_settings}}
    description: |
      One row for each table and age of the range, with qx beside the cubic that joins its two sides.

      The cubic that meets the level and slope of qx on both sides of a range of ages shows mortality without a hump. It
      needs single years from three below the range to three above, and changes no life table. The last row of
      `excess_mortality` has the total.
    data_tests:
      - unique_key: {arguments: {columns: [table_id, age]}}
  - name: blend_problems
    config: {meta: {only_with: population_settings}}
    description: One row for each blend that was asked for and could not be made.
    data_tests:
      - well_formed_findings
