sources:
  - name: user
    schema: lifetab_staged
    tables:
      - name: prevalence
        description: The share of people who have a condition, such as a disability, by age.
        config:
          meta:
            required: [[age], [condition], [prevalence]]
            row_key: [age, condition]
            # An error here rejects the condition, and leaves the population's life table.
            spares_population: true
        columns:
          - name: age
            data_type: double
            description: Lower bound of the age band, in years. The highest band is open-ended.
          - name: age_width
            data_type: double
            description: Years in the band, as a label such as 60-69 gives them. They show a gap, or a closed last band.
          - name: condition
            data_type: string
            description: Any label. Each condition may have its own bands.
          - name: prevalence
            data_type: double
            description: Share of the band who have the condition, as a proportion.
            config:
              meta: {minimum: 0, maximum: 1, hint: "It is a proportion: write 12 percent as 0.12."}
          - name: sample_size
            data_type: double
            description: People surveyed in the band; for a clustered survey, the effective number.
            config:
              meta: {minimum: 0.001, hint: "Leave it empty if the figure is not from a sample."}
          - name: area_code
            data_type: string
            description: The Census's code for the area, or your own. It is kept as text and is no key.
