sources:
  - name: user
    schema: lifetab_staged
    tables:
      - name: input_files
        description: The files that the lifetab command read, one row for each input table in each.
        config:
          meta:
            internal: true
            required: [[input_table], [sha256]]
        columns:
          - {name: input_table, data_type: string, description: The table that the file was read as.}
          - {name: sha256, data_type: string, description: Hash of the file's bytes.}
