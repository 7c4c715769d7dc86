models:
  - name: life_tables
    description: "One row for each age group of each life table."
    data_tests:
      - unique_key: {arguments: {columns: [life_table_id, age]}}
      - finite:
          arguments: {columns: [mx, ax, qx, lx, dx, person_years, person_years_above, ex], nullable: [ex_lower, ex_upper]}
      - probabilities_in_range
      - survivors_never_rise
      - person_years_in_bounds
      - columns_agree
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
      - {name: method, data_type: string, description: '{{ doc("life_table_method") }}'}
      - {name: variant, data_type: string, description: '{{ doc("life_table_variant") }}'}
      - {name: recommended, data_type: boolean, description: '{{ doc("recommended") }}'}
      - {name: age, data_type: int, description: '{{ doc("age") }}'}
      - {name: age_width, data_type: int, description: '{{ doc("age_width") }}'}
      - {name: mx, data_type: double, description: "Death rate, in deaths per person-year."}
      - {name: ax, data_type: double, description: "Mean years lived in the group by those who die in it."}
      - {name: qx, data_type: double, description: "Probability of dying in the group, from 0 to 1."}
      - {name: lx, data_type: double, description: "Survivors at the start of the group, of 100,000 at the first age."}
      - {name: dx, data_type: double, description: "Deaths in the group, of 100,000 at the first age."}
      - {name: person_years, data_type: double, description: "L(x): years lived in the group by the 100,000."}
      - name: person_years_above
        data_type: double
        description: "T(x): years lived from this age on by the 100,000."
      - {name: ex, data_type: double, description: "Life expectancy at this age, in years."}
      - name: ex_lower
        data_type: double
        description: "Lower 95% limit of ex, in years; null where the method gives none."
      - name: ex_upper
        data_type: double
        description: "Upper 95% limit of ex, in years; null where the method gives none."
