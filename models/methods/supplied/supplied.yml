models:
  - name: supplied__eligible
    description: |
      One row for each population with an accepted life table in the input.

      Completes a table given as `qx`, `lx` or `ex`. A group's a is the table's own `ax`, else the one that `ex`
      implies, else that of the default rules of `death_rates`. Without `ex` or `ax`, an open group at 70 or over
      follows a Gompertz curve rising 9% a year. From `ex` alone, at most ten years apart, q = (n + e(x + n) - e(x)) /
      (n + e(x + n) - a).
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: supplied__schedules
    description: One row for each age group of each supplied table, with its qx and ax.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: supplied__problems
    description: One row for each supplied table whose columns disagree.
    data_tests:
      - well_formed_findings
