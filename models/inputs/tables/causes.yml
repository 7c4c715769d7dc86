sources:
  - name: user
    schema: lifetab_staged
    tables:
      - name: causes
        description: >
          Deaths by age and cause. They give only each cause's share of the deaths at an age; the life table of the same
          keys gives the level. An empty age means not stated.
        config:
          meta:
            required: [[age], [cause], [deaths]]
            row_key: [age, cause]
            # An error here rejects these rows, and leaves the population's life table.
            spares_population: true
        columns:
          - name: age
            data_type: double
            description: Lower bound of the age band, in years. The highest band is open-ended.
          - name: cause
            data_type: string
            description: Any label. A cause named all or total is the sum of every cause, listed or not.
          - name: deaths
            data_type: double
            description: Deaths from the cause.
            config: {meta: {minimum: 0}}
          - name: area_code
            data_type: string
            description: The Census's code for the area, or your own. It is kept as text and is no key.
