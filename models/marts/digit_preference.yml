models:
  - name: digit_preference
    description: "One row for each last digit of age, in each population given in single years."
    data_tests:
      - unique_key:
          arguments:
            columns: [dataset, parent_area, area, residence, period, sex, scenario, digit]
      - finite:
          arguments:
            columns: [blended_percent]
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
      - {name: digit, data_type: int, description: "Last digit of the reported age, 0 to 9."}
      - name: blended_percent
        data_type: double
        description: "Per cent of Myers' blended population at this digit; 10 if no digit is preferred."
