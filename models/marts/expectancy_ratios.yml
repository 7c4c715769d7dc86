models:
  - name: expectancy_ratios
    description: "One row for each age of each table in a series: is e(x) / e0 steady over time?"
    data_tests:
      - unique_key:
          arguments:
            columns: [dataset, parent_area, area, residence, period, sex, scenario, age]
      - finite:
          arguments:
            columns: [ratio_to_e0, range_over_periods]
            nullable: []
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
      - {name: age, data_type: int, description: '{{ doc("age") }}'}
      - {name: ex, data_type: double, description: "Life expectancy at this age, in years."}
      - {name: e0, data_type: double, description: "Life expectancy at birth, in years."}
      - {name: ratio_to_e0, data_type: double, description: "ex / e0."}
      - {name: relative_change_from_e0, data_type: double, description: "ex / e0 - 1, a proportion."}
      - name: range_over_periods
        data_type: double
        description: "The series' highest ratio at this age less its lowest."
      - name: steady
        data_type: boolean
        description: "Whether that range is at most 0.02; null if only one table has this age."
