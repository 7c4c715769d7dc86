models:
  - name: brass_parameters
    description: "One row for each period of a Brass series: logit q = a + b logit q(standard), and the trends of a and b."
    data_tests:
      - unique_key: {arguments: {columns: [dataset, parent_area, area, residence, period, sex, scenario]}}
      - finite:
          arguments:
            columns: []
            nullable: [a, b, fitted_a, fitted_b, a0, b0, infant_mortality_per_1000]
    columns:
      - {name: dataset, data_type: string, description: '{{ doc("dataset") }}'}
      - {name: parent_area, data_type: string, description: '{{ doc("parent_area") }}'}
      - {name: area, data_type: string, description: '{{ doc("area") }}'}
      - {name: residence, data_type: string, description: '{{ doc("residence") }}'}
      - {name: period, data_type: string, description: '{{ doc("period") }}'}
      - {name: period_start, data_type: int, description: '{{ doc("period_start") }}'}
      - {name: period_end, data_type: int, description: '{{ doc("period_end") }}'}
      - {name: sex, data_type: string, description: '{{ doc("sex") }}'}
      - {name: scenario, data_type: string, description: '{{ doc("scenario") }}'}
      - name: variant
        data_type: string
        description: "given (a and b as parameters), smoothed (an observed period), filled or projected."
      - name: standard
        data_type: string
        description: "general (Brass's) or mean (the series' own)."
      - name: a
        data_type: double
        description: "The level of this period's table, in half-logits; higher is deadlier. Null if projected by proportion."
      - name: b
        data_type: double
        description: "Its shape, a ratio; above 1 mortality rises with age faster than in the standard. Null as for a."
      - name: fitted_a
        data_type: double
        description: "The level of the period's observed table, in half-logits."
      - name: fitted_b
        data_type: double
        description: "The shape of the period's observed table, a ratio."
      - name: general_standard_error
        data_type: double
        description: "The fit's proportionate errors in q, summed over ages 5 to 75, against the General standard."
      - name: mean_standard_error
        data_type: double
        description: "The same sum of proportions against the series' mean."
      - name: decades
        data_type: double
        description: "t: decades from the middle of the series' first period to the middle of this one."
      - name: a0
        data_type: double
        description: "The trend of the level is a0 + a1 t + a2 t^2, in half-logits."
      - name: a1
        data_type: double
        description: "Half-logits per decade."
      - name: a2
        data_type: double
        description: "Half-logits per decade squared; 0 for a linear trend."
      - name: b0
        data_type: double
        description: "The trend of the shape is b0 + b1 t, a ratio."
      - name: b1
        data_type: double
        description: "Change in that ratio per decade."
      - name: level_r_squared
        data_type: double
        description: "Share of the variance of a that its trend explains, 0 to 1."
      - name: shape_r_squared
        data_type: double
        description: "Share of the variance of b that its trend explains, 0 to 1."
      - name: infant_mortality_per_1000
        data_type: double
        description: "Deaths before age 1 per 1000 births."
      - name: infant_mortality_source
        data_type: string
        description: "reported, apportioned, decline, interpolated, extrapolated, or given (the parameter qx)."
