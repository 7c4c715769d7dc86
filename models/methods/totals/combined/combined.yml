models:
  - name: combined_people
    description: One row for each age group of the people who weigh a part of a total.
    config: {meta: {only_with: total_parts}}
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: combined__eligible
    description: |
      One row for each total that sums of counts cannot give. combined runs where obstacle is null.

      Where a part's table comes from rates or a model, or corrects its deaths, the parts' tables are weighed by their
      people at each age (`by_people`), counted within ten years. Without counts only the sexes combine, at 105 boys to
      100 girls (`by_births`). The total has its parts' weakest evidence, their mean limits and their marks. It is made
      in the base scenario, from tables before benchmarking.
    config: {meta: {only_with: total_parts}}
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: combined_parts
    description: One row for each part of such a total, with its best table.
    config: {meta: {only_with: total_parts}}
    data_tests:
      - unique_key: {arguments: {columns: [population_id, part_id]}}
  - name: combined_weights
    description: One row for each age group of those tables, with its weight in the total.
    config: {meta: {only_with: total_parts}}
    data_tests:
      - unique_key: {arguments: {columns: [population_id, part_id, age]}}
  - name: combined__schedules
    description: One row for each age group of a combined table.
    config: {meta: {only_with: total_parts}}
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: combined__limits
    description: One row for each age of a combined table whose parts all have limits.
    config: {meta: {only_with: total_parts}}
    data_tests:
      - unique_key: {arguments: {columns: [table_id, age]}}
  - name: combined__notes
    description: One row for each combined table, with its evidence.
    data_tests:
      - unique_key: {arguments: {columns: [table_id]}}
  - name: combined__problems
    description: One row for each total whose parts could not be combined.
    data_tests:
      - well_formed_findings
