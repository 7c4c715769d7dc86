seeds:
  - name: methods
    description: >
      One row for each method, and for each variant that ranks apart; an empty variant stands for any other. Tables are
      recommended by evidence_rank, lowest first, and a method without one gives no life table. `lifetab check` prints needs.
    config:
      schema: constants
      column_types: {method: string, variant: string, evidence_rank: int, needs: string}
    data_tests:
      - unique_key: {arguments: {columns: [method, variant]}}
  - name: settings
    description: One row for each setting. allowed_values is a list such as a|b, or integer, number, text or method.
    config:
      schema: constants
      column_types:
        setting: string
        default_value: string
        allowed_values: string
        minimum: double
        maximum: double
        description: string
    data_tests:
      - unique_key: {arguments: {columns: [setting]}}
