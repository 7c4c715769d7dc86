# R. D. Lee and L. R. Carter (1992), N. Li and R. D. Lee (2005), and W. Brass (1971).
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
    description: |
      One row for each variant and each period that is to be forecast.

      With t a period's midpoint, T the last, and h the years beyond it, y = ln(-ln(1 - q) / n), or -ln e in the open
      group. Forecasts start from the observed y(x, T), and keep its ax.

      - `lee_carter` (Lee and Carter 1992): z is y less its mean over time, k(t) = Σ z, and b(x) = Σ z k / Σ k². The
        forecast is y(x, T) + h b(x) slope(k).
      - `coherent` (Li and Lee 2005): the same at the pace of the area above, fitted up to the area's last table.
        Without that area it equals `lee_carter`.
      - `brass` (Brass 1971): G = ½ ln((1 - l) / l) of each period is regressed on that of T, giving α(t) and β(t). The
        forecast is h slope(α) + (1 + h slope(β)) G(x, T).
      - `blend`: the geometric mean of the rates of `coherent` and `brass`.

      The limits are e0 ± (0.4 + 0.3 h) years, and half as wide again for a series under ten years long. A last table
      from deaths adds its own error on each side. Only tables with all the ages of the last are used; if those span
      under five years, all are closed where the shortest ends.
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
