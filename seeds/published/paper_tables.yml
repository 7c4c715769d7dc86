seeds:
  - name: paper_tables
    description: Every table of every paper, with what keeps it from being rebuilt from raw data. Model-labelled.
    config:
      column_types: {paper: string, source_table: string, contents: string, role: string, reason: string}
    data_tests:
      - unique_key: {arguments: {columns: [paper, source_table]}}
