models:
  - name: state_curve_coefficients
    description: "One row for each form of each curve: value = b0 + b1 x + b2 x^2 + b3 x^3. The period spans the tables fitted."
    data_tests:
      - unique_key:
          arguments:
            columns: [dataset, parent_area, area, residence, period, sex, scenario, curve_source, measure, age, form]
      - finite:
          arguments:
            columns: []
            nullable: [b0, b1, b2, b3, r_squared]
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
      - name: curve_source
        data_type: string
        description: "given (as parameters), fitted (to this build's tables), shipped or printed."
      - name: measure
        data_type: string
        description: "qx or ex, with x = e0; e0_from_infant_q or e0_from_under_five_q, with x that proportion."
      - {name: age, data_type: int, description: '{{ doc("age") }}'}
      - name: form
        data_type: string
        description: "linear, quadratic, cubic, or log_linear, whose polynomial gives ln q."
      - name: form_rank
        data_type: int
        description: "1 for the chosen form; the others are its fallbacks, in order."
      - {name: chosen, data_type: boolean, description: "Whether this is the form tried first."}
      - {name: b0, data_type: double, description: "The constant, in the unit of the measure."}
      - {name: b1, data_type: double, description: "The coefficient of x."}
      - {name: b2, data_type: double, description: "The coefficient of x squared."}
      - {name: b3, data_type: double, description: "The coefficient of x cubed."}
      - name: r_squared
        data_type: double
        description: "Share of the variance explained, 0 to 1; of ln q for log_linear."
      - {name: table_count, data_type: int, description: "Life tables fitted."}
      - {name: dropped_count, data_type: int, description: "Points left out; problems names each."}
      - {name: lowest_e0, data_type: double, description: "The lowest e0 fitted, in years."}
      - {name: highest_e0, data_type: double, description: "The highest e0 fitted, in years."}
