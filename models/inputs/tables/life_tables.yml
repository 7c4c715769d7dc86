sources:
  - name: user
    schema: lifetab_staged
    tables:
      - name: life_tables
        description: Life tables made elsewhere.
        config:
          meta:
            required: [[age], [qx, lx, ex]]
            row_key: [age]
        columns:
          - name: age
            data_type: double
            description: Lower bound of the age group, in years. The highest group is open-ended.
          - name: age_width
            data_type: double
            description: Years in the group. Needed only to confirm a group wider than its neighbours.
          - name: qx
            data_type: double
            description: Probability of dying in the group.
            config: {meta: {minimum: 0, maximum: 1, hint: "It is a proportion: write 45 per 1,000 as 0.045."}}
          - name: lx
            data_type: double
            description: Survivors at the start of the group, on any radix.
            config: {meta: {minimum: 0}}
          - name: ex
            data_type: double
            description: Years of life left at the start of the group. That of the open group is extrapolated if absent.
            config: {meta: {minimum: 0, maximum: 110, hint: It is in years.}}
          - name: ax
            data_type: double
            description: Years lived in the group by those who die in it. It takes the place of the usual rules.
          - name: area_code
            data_type: string
            description: The Census's code for the area, or your own. It is kept as text and is no key.
