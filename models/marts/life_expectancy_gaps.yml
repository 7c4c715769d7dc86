models:
  - name: life_expectancy_gaps
    description: "One row for each age group of a comparison of two recommended life tables: Arriaga's decomposition of the gap in life expectancy. The keys are those of the table compared to."
    data_tests:
      - unique_key:
          arguments:
            columns: [to_life_table_id, comparison, age]
      - finite:
          arguments: {columns: [contribution_years, symmetric_contribution_years, gap_years]}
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
        description: "sex (from male to female), residence (rural to urban), period (the one before to this) or parent (the area above to this)."
      - name: from_life_table_id
        data_type: string
        description: "The life_table_id of the male, rural, earlier or parent table."
      - name: to_life_table_id
        data_type: string
        description: "The life_table_id of the female, urban, later or district table."
      - name: same_method
        data_type: boolean
        description: "True if one method and variant made both tables; if not, part of the gap may be due to the methods."
      - name: age
        data_type: int
        description: "Lower bound of the age group, in years, on the ages that the two tables share."
      - {name: age_width, data_type: int, description: "Width of the age group, in years; null for the open group."}
      - name: contribution_years
        data_type: double
        description: "Years of the gap that are due to the difference in mortality in this age group."
      - name: symmetric_contribution_years
        data_type: double
        description: "The same in years, averaged over the two directions, so that exchanging the tables changes only its sign."
      - name: gap_years
        data_type: double
        description: "The whole gap in years, to less from, at the first shared age; the sum of the contributions."
      - {name: do_not_quote, data_type: boolean, description: "True if either life table may not be quoted."}
      - name: caution
        data_type: string
        description: "The caution of either life table; first, of one that may not be quoted."
