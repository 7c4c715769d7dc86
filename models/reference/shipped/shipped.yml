models:
  - name: shipped_anchors
    description: One row for each departure of each shipped anchor.
    data_tests:
      - unique_key: {arguments: {columns: [anchor_id, measure, age]}}
  - name: shipped_life_tables
    description: >
      One row for each age group of the life table that a shipped anchor stands for. The radix is 100,000.
    data_tests:
      - unique_key: {arguments: {columns: [area_id, residence, sex, period_end, age]}}
  - name: shipped_levels
    description: One row for each shipped life table.
    data_tests:
      - unique_key: {arguments: {columns: [area_id, residence, sex, period_end]}}
  - name: shipped_state_curves
    description: One row for each form of each shipped or printed curve.
    data_tests:
      - unique_key: {arguments: {columns: [curve_set_id, measure, age, form]}}
