sources:
  - name: user
    schema: lifetab_staged
    tables:
      - name: migration
        description: Net migrants between two censuses, under the period between them. An empty age means not stated.
        config:
          meta:
            required: [[age], [net_migrants, immigrant_share]]
            row_key: [kind, age]
        columns:
          - name: age
            data_type: double
            description: Lower bound of the age group at the later census, in years. The highest group is open-ended.
          - name: age_width
            data_type: double
            description: Years in the group. Needed only to confirm a group wider than its neighbours.
          - name: net_migrants
            data_type: double
            description: Arrivals less departures over the period, as people alive at the later census.
            config: {meta: {minimum: -1.0e+10, maximum: 1.0e+10}}
          - name: kind
            data_type: string
            description: Any label. Each kind has its own age groups, and kinds add up; displaced is shown apart.
          - name: immigrant_share
            data_type: double
            description: Share of the group among the immigrants that come from lifetime stocks or a rate, as a proportion.
            config: {meta: {minimum: 0, maximum: 1, hint: "It is a proportion: write 15.9% as 0.159."}}
          - name: area_code
            data_type: string
            description: The Census's code for the area, or your own. It is kept as text and is no key.
