models:
  - name: life_table_anchors
    description: "One row for each state_anchored table: whose adult mortality it borrows."
    data_tests:
      - unique_key:
          arguments:
            columns: [life_table_id]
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
      - {name: anchor_source, data_type: string, description: "given (a table in the input) or shipped."}
      - {name: anchor_area, data_type: string, description: "The area of the anchor."}
      - {name: anchor_residence, data_type: string, description: "Its residence: total, rural or urban."}
      - {name: anchor_sex, data_type: string, description: "Its sex: male, female or both."}
      - {name: anchor_period_start, data_type: int, description: "First calendar year of its period."}
      - {name: anchor_period_end, data_type: int, description: "Last calendar year of its period."}
      - {name: years_apart, data_type: double, description: "Years from the anchor to the date of the population's figures."}
      - {name: weight, data_type: double, description: "Share of the anchor's departure from the model that is kept, 0 to 1."}
      - {name: second_figure, data_type: string, description: "adult_mortality or crude_death_rate, if one was given."}
      - {name: second_figure_per_1000, data_type: double, description: "That figure, as given."}
      - name: expected_per_1000
        data_type: double
        description: "That figure, as child mortality and the anchor give it. Null for a crude rate with no age distribution."
      - name: second_figure_weight
        data_type: double
        description: "How far the table moves from the expected figure to the given one: 0 (not used) to 1 (met)."
