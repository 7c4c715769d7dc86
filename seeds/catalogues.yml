seeds:
  - name: methods
    description: >
      One row for each method, and for each variant that ranks apart; an empty variant stands for any other. Tables are
      recommended by evidence_rank, lowest first, and a method without one gives no life table. `lifetab check` prints needs.
      limits_cover words what a table's limits allow for, and why_no_limits why it has none.
    config:
      schema: constants
      column_types:
        method: string
        variant: string
        evidence_rank: int
        needs: string
        evidence: string
        limits_cover: string
        why_no_limits: string
    data_tests:
      - unique_key: {arguments: {columns: [method, variant]}}
  - name: problem_codes
    description: >
      One row for each code of a warning that a reader of the table must know of. A table's caution is that of its
      warning with the lowest priority, those that bar quoting first. Other codes only count as warnings.
      faults_deaths marks a fault of the counts themselves, which a table smoothed from them shares.
    config:
      schema: constants
      column_types: {code: string, bars_quoting: boolean, faults_deaths: boolean, priority: int, caution: string}
    data_tests:
      - unique_key: {arguments: {columns: [code]}}
    columns:
      - {name: caution, data_tests: [not_null]}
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
