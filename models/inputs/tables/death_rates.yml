sources:
  - name: user
    schema: lifetab_staged
    tables:
      - name: death_rates
        description: Death rates by age.
        config:
          meta:
            required: [[age], [mx, death_rate_per_1000]]
            row_key: [age]
        columns:
          - name: age
            data_type: double
            description: Lower bound of the age group, in years. The highest group is open-ended.
          - name: age_width
            data_type: double
            description: Years in the group. Needed only to confirm a group wider than its neighbours.
          - name: mx
            data_type: double
            description: Deaths per person-year.
            config: {meta: {minimum: 0}}
          - name: death_rate_per_1000
            data_type: double
            description: Deaths per 1,000 person-years.
            config: {meta: {minimum: 0}}
          - name: ax
            data_type: double
            description: Years lived in the group by those who die in it. It takes the place of the usual rules.
          - name: area_code
            data_type: string
            description: The Census's code for the area, or your own. It is kept as text and is no key.
