models:
  - name: assumptions
    description: >
      One row for each thing that was assumed in reading a file: its table, a column's meaning, a unit, a key.
      `--assume FILE:NAME=VALUE` overrules it.
    data_tests:
      - unique_key: {arguments: {columns: [file, name, value, reason]}}
    columns:
      - {name: file, data_type: string, description: "The file, with its sheet if it has several."}
      - name: name
        data_type: string
        description: "table, layout, figures, unit, years, date, a key, or a heading of the file."
      - {name: value, data_type: string, description: "What it was taken as."}
      - {name: reason, data_type: string, description: "On what grounds."}
