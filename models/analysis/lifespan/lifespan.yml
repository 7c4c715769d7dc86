models:
  - name: lifespan_measures
    description: One row for each analysed table.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
