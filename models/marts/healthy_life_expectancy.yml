models:
  - name: healthy_life_expectancy
    description: "One row for each age group of a recommended table and each condition in prevalence: the years to be lived without it, by Sullivan's method."
    data_tests:
      - unique_key: {arguments: {columns: [life_table_id, condition, age]}}
      - finite:
          arguments:
            columns: [ex, healthy_ex]
            nullable:
              - healthy_ex_lower
              - healthy_ex_upper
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
      - {name: life_table_id, data_type: string, description: '{{ doc("life_table_id") }}'}
      - {name: condition, data_type: string, description: "A condition from the table prevalence."}
      - {name: age, data_type: int, description: '{{ doc("age") }}'}
      - {name: age_width, data_type: int, description: '{{ doc("age_width") }}'}
      - {name: ex, data_type: double, description: "Life expectancy at this age, in years."}
      - {name: healthy_ex, data_type: double, description: "The years of it that are lived without the condition."}
      - {name: healthy_ex_lower, data_type: double, description: "Lower 95% limit of healthy_ex."}
      - {name: healthy_ex_upper, data_type: double, description: "Upper 95% limit of healthy_ex."}
      - name: limits_cover
        data_type: string
        description: "The errors that the limits allow for, or why there are none."
      - {name: evidence, data_type: string, description: '{{ doc("inherited_evidence") }}'}
      - {name: do_not_quote, data_type: boolean, description: '{{ doc("inherited_do_not_quote") }}'}
      - {name: caution, data_type: string, description: '{{ doc("inherited_caution") }}'}
      - {name: note, data_type: string, description: '{{ doc("measure_note") }}'}
