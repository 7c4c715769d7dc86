sources:
  - name: user
    tables:
      - name: migration
        description: Net migrants between two censuses, under the period between them.
        config:
          meta:
            required: [[age], [net_migrants]]
            row_key: [kind, age]
        columns:
          - name: age
            data_type: double
            description: Lower bound of the age group at the later census, in years.
          - name: net_migrants
            data_type: double
            description: Arrivals less departures over the period.
          - name: kind
            data_type: string
            description: The kind of movement.
