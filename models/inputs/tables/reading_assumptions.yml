sources:
  - name: user
    schema: lifetab_staged
    tables:
      - name: reading_assumptions
        description: What the lifetab command took each file to mean.
        config:
          meta:
            internal: true
            required: [[name], [value]]
        columns:
          - {name: name, data_type: string, description: What was assumed about.}
          - {name: value, data_type: string, description: What it was taken as.}
          - {name: reason, data_type: string, description: On what grounds.}
