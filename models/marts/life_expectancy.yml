models:
  - name: life_expectancy
    description: "One row for each life table, with its headline figures. Start with the rows where recommended is true."
    data_tests:
      - unique_key: {arguments: {columns: [life_table_id]}}
      - one_recommended_table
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
      - name: e0
        data_type: double
        description: "Life expectancy at birth, in years; null if the table starts later."
      - name: e0_lower
        data_type: double
        description: "Lower 95% limit of e0, in years; null where the method gives none."
      - name: e0_upper
        data_type: double
        description: "Upper 95% limit of e0, in years; null where the method gives none."
      - {name: e5, data_type: double, description: "Life expectancy at age 5, in years."}
      - {name: e60, data_type: double, description: "Life expectancy at age 60, in years."}
      - {name: infant_mortality_per_1000, data_type: double, description: "Deaths before age 1 per 1,000 births."}
      - {name: under_five_mortality_per_1000, data_type: double, description: "Deaths before age 5 per 1,000 births."}
      - {name: adult_mortality_per_1000, data_type: double, description: "Deaths before age 60 per 1,000 alive at 15."}
      - {name: first_age, data_type: int, description: "Age at which the table starts, in years."}
      - {name: open_age, data_type: int, description: "Lower bound of the open-ended group, in years."}
      - {name: warning_count, data_type: int, description: "Number of rows of problems that concern this table."}
      - name: do_not_quote
        data_type: boolean
        description: "True where the figures are no estimate, are not believable, or rest on too few deaths. caution says why."
      - name: evidence
        data_type: string
        description: "What the table rests on: supplied, measured, corrected, smoothed, modelled or projected."
        data_tests:
          - not_null
          - accepted_values: {arguments: {values: [supplied, measured, corrected, smoothed, modelled, projected]}}
      - name: reference_year
        data_type: double
        description: "The time that the table describes, as a decimal year: mid-period (2011.5 for 2011) unless its data look further back."
      - name: limits_cover
        data_type: string
        description: "What the limits allow for, in words, or why there are none."
        data_tests: [not_null]
      - name: caution
        data_type: string
        description: "The one thing to know before using the table, with what to supply. Never null under do_not_quote."
