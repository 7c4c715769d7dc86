models:
  - name: replication_tables
    description: "One row for each table of each paper, with its cells counted by kind. Empty in a build of a user's own data."
    data_tests:
      - unique_key: {arguments: {columns: [paper, source_table]}}
    columns:
      - {name: dataset, data_type: string, description: '{{ doc("dataset") }}'}
      - {name: paper, data_type: string, description: "The paper's label."}
      - {name: source_table, data_type: string, description: "The table in the paper."}
      - {name: contents, data_type: string, description: "What the table shows."}
      - name: role
        data_type: string
        description: "result (its cells are in replication), input (it feeds a method), quoted (from another source) or repeat (of other cells)."
      - {name: cells, data_type: int, description: "Its rows in replication: the sum of the next five counts."}
      - {name: from_inputs, data_type: int, description: "Cells reproduced from the paper's raw data."}
      - {name: from_intermediates, data_type: int, description: "Cells reproduced from a printed result of an earlier step."}
      - {name: fed_in, data_type: int, description: "Cells that only give back what was fed in, and so are not reproduced."}
      - {name: not_reproducible, data_type: int, description: "Other cells that cannot be reproduced."}
      - {name: failed, data_type: int, description: "Cells outside their tolerance."}
      - {name: reason, data_type: string, description: "What keeps the table from being rebuilt from raw data, or what else to know of it."}
