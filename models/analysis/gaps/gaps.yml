models:
  - name: gap_requests
    description: One row for each population of which comparisons are wanted, and whether the size limit rules them out.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: gap_comparisons
    description: One row for each pair of recommended tables whose populations differ in one key.
    config: {meta: {lookup: true}}
    data_tests:
      - unique_key: {arguments: {columns: [population_id, comparison]}}
  - name: gap_problems
    description: One warning for all the populations that the size limit leaves out.
    data_tests:
      - well_formed_findings
