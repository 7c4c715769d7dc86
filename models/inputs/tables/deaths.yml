sources:
  - name: user
    schema: lifetab_staged
    tables:
      - name: deaths
        description: Deaths by age. An empty age means not stated.
        config:
          meta:
            required: [[age], [deaths]]
            row_key: [age]
        columns:
          - name: age
            data_type: double
            description: Lower bound of the age group, in years. The highest group is open-ended.
          - name: age_width
            data_type: double
            description: Years in the group. Needed only to confirm a group wider than its neighbours.
          - name: deaths
            data_type: double
            description: Deaths recorded.
            config: {meta: {minimum: 0}}
          - name: population
            data_type: double
            description: People at mid-period. Without it they come from the population table.
            config: {meta: {minimum: 0}}
          - name: years
            data_type: double
            description: Years that the deaths cover. The default is 1.
            config: {meta: {minimum: 0.01, maximum: 100}}
          - name: area_code
            data_type: string
            description: The Census's code for the area, or your own. It is kept as text and is no key.
