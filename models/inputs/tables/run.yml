sources:
  - name: run
    schema: lifetab_staged
    tables:
      - name: this_run
        description: One row, about the build itself.
        columns:
          - {name: built_at, data_type: timestamp, description: "Start of the build, in UTC."}
