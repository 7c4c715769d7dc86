sources:
  - name: user
    schema: lifetab_staged
    tables:
      - name: parameters
        description: Figures that a method would otherwise estimate.
        config:
          meta:
            required: [[method], [parameter], [value]]
            row_key: [method, parameter, age]
        columns:
          - {name: method, data_type: string, description: The method that the figure is for.}
          - {name: parameter, data_type: string, description: Its name in that method's documentation.}
          - {name: age, data_type: double, description: "Lower bound of the age group, for a figure by age."}
          - {name: value, data_type: double, description: The figure.}
