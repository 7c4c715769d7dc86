models:
  - name: cause_gaps
    description: "One row for each age group and cause of a comparison in life_expectancy_gaps whose two populations have causes. The causes add up to the contribution of the age."
    data_tests:
      - unique_key: {arguments: {columns: [to_life_table_id, comparison, age, cause]}}
      - finite:
          arguments:
            columns: [contribution_years, symmetric_contribution_years, gap_years]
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
      - name: comparison
        data_type: string
        description: "sex, residence, period or parent, as in life_expectancy_gaps."
      - {name: from_life_table_id, data_type: string, description: "The male, rural, earlier or parent table."}
      - {name: to_life_table_id, data_type: string, description: "The female, urban, later or district table."}
      - {name: same_method, data_type: boolean, description: "True if one method and variant made both tables."}
      - {name: age, data_type: int, description: '{{ doc("age") }}'}
      - {name: age_width, data_type: int, description: '{{ doc("age_width") }}'}
      - {name: cause, data_type: string, description: "A cause of either population."}
      - name: contribution_years
        data_type: double
        description: "Years of the gap that are due to this cause in this age group."
      - name: symmetric_contribution_years
        data_type: double
        description: "The same, averaged over the two directions."
      - {name: gap_years, data_type: double, description: "The whole gap in years, over all ages and causes."}
      - {name: do_not_quote, data_type: boolean, description: "True if either life table may not be quoted."}
      - name: caution
        data_type: string
        description: "The caution of either life table; first, of one that may not be quoted."
      - {name: note, data_type: string, description: '{{ doc("measure_note") }}'}
