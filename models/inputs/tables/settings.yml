sources:
  - name: user
    schema: lifetab_staged
    tables:
      - name: settings
        description: Choices among methods. Any keys limit a row to those populations; the most specific row wins.
        config:
          meta:
            required: [[setting], [value]]
        columns:
          - {name: setting, data_type: string, description: Name of the setting.}
          - {name: value, data_type: string, description: Its value.}
