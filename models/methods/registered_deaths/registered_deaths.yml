models:
  - name: log_quadratic_summaries
    description: One row for each sex and level of the log-quadratic model, with its headline figures.
    data_tests:
      - unique_key: {arguments: {columns: [sex, level]}}
