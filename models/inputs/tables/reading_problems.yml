sources:
  - name: user
    schema: lifetab_staged
    tables:
      - name: reading_problems
        description: What the lifetab command found while it read the files. An error with keys rejects that population.
        config:
          meta:
            internal: true
            required: [[severity], [code], [message]]
        columns:
          - {name: severity, data_type: string, description: error or warning.}
          - {name: code, data_type: string, description: The kind of finding.}
          - {name: message, data_type: string, description: The cause and the remedy.}
          - name: input_table
            data_type: string
            description: causes or prevalence, for a finding about that table. Its error rejects only that table's rows.
