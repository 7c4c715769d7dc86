models:
  - name: completeness_estimates
    description: One row for each estimate of completeness by any method, with its order of preference.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, method, variant, growth_rule, age_from, age_to]}}
  - name: ranked_completeness
    description: One row for each estimate, with the best usable one of each population marked.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, method, variant, growth_rule, age_from, age_to]}}
  - name: chosen_completeness
    description: >
      One row for each population with a completeness, given or estimated, that divides its rates in the adjusted
      table.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: weighted_completeness
    description: >
      One row for each parent of several areas with a completeness, from their recorded and corrected deaths.
    data_tests:
      - unique_key: {arguments: {columns: [dataset, area, residence, period_start, period_end, sex, scenario]}}
  - name: completeness_problems
    description: One row for each estimate that could not be used as it stands.
    data_tests:
      - well_formed_findings
  - name: completeness_diagnostics
    description: >
      One row for each population with a usable estimate, with its limits and the diagnostic that it fails.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
