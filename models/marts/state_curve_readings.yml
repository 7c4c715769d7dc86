models:
  - name: state_curve_readings
    description: "One row for each age group of a state_curves table: which curve was read, and what became of its value."
    data_tests:
      - unique_key:
          arguments:
            columns: [dataset, parent_area, area, residence, period, sex, scenario, variant, age]
      - finite:
          arguments:
            columns: [e0]
            nullable: [curve_value, table_value, k]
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
      - {name: variant, data_type: string, description: '{{ doc("life_table_variant") }}'}
      - name: curve_source
        data_type: string
        description: "given (as parameters), fitted (to this build's tables), shipped or printed."
      - {name: curve_area, data_type: string, description: "The area whose curves were read."}
      - {name: curve_residence, data_type: string, description: "The residence of those curves."}
      - {name: curve_sex, data_type: string, description: "The sex of those curves."}
      - {name: e0, data_type: double, description: "The life expectancy at which they were read, in years."}
      - {name: e0_source, data_type: string, description: "given, e0_from_under_five_q or e0_from_infant_q."}
      - {name: age, data_type: int, description: '{{ doc("age") }}'}
      - {name: measure, data_type: string, description: "qx (a proportion), or ex (years) for the open group."}
      - name: form
        data_type: string
        description: "linear, quadratic, cubic, or log_linear, whose polynomial gives ln q."
      - {name: is_fallback, data_type: boolean, description: "Whether the chosen form was irregular at this e0."}
      - {name: curve_value, data_type: double, description: "What the curve gives, in the unit of the measure."}
      - name: table_value
        data_type: double
        description: "What the table holds, in the same unit; null if it was refused."
      - {name: k, data_type: double, description: "The factor on the curve's death rate; 1 if unscaled."}
