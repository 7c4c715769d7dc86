# R. D. Lee and L. R. Carter (1992), N. Li and R. D. Lee (2005), and W. Brass (1971). docs/forecasts.md has the steps.
models:
  - name: forecast_tables
    description: One row for each table that a forecast may rest on.
    config: &on_request {meta: {only_with: forecast_requests}}
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: forecast_series
    description: One row for each place, sex and scenario that is to be forecast, with its last table if it has one.
    config: *on_request
    data_tests:
      - unique_key: {arguments: {columns: [series_id]}}
  - name: forecast_history
    description: One row for each age group of each table that a series is fitted to. t is years after its last table.
    config: *on_request
    data_tests:
      - unique_key: {arguments: {columns: [series_id, source, table_id, age]}}
  - name: forecast_trends
    description: One row for each age group of a series' last table, with its yearly changes; null where there is no trend.
    config: *on_request
    data_tests:
      - unique_key: {arguments: {columns: [series_id, age]}}
  - name: forecast__eligible
    description: One row for each variant and each period that is to be forecast.
    config: *on_request
    data_tests:
      - unique_key: {arguments: {columns: [population_id, variant]}}
  - name: forecast__schedules
    description: One row for each age group of each forecast, with its qx and ax.
    config: *on_request
    data_tests:
      - unique_key: {arguments: {columns: [population_id, variant, age]}}
  - name: forecast__limits
    description: One row for each forecast, with the 95% limits of its e0.
    config: *on_request
    data_tests:
      - unique_key: {arguments: {columns: [table_id]}}
  - name: forecast__problems
    description: One row for each forecast that cannot be made or deserves doubt, and each request that leads to none.
    config: *on_request
    data_tests:
      - well_formed_findings
