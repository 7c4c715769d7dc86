models:
  - name: excess_mortality
    description: "One row for each age of a blended single-year table, from blend_from_age to the age after blend_to_age."
    data_tests:
      - unique_key:
          arguments:
            columns: [life_table_id, age]
      - finite:
          arguments:
            columns: [qx, blended_qx, blended_lx, excess_deaths_per_1000]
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
      - {name: age, data_type: int, description: '{{ doc("age") }}'}
      - name: qx
        data_type: double
        description: "The table's own probability of dying within the year."
      - name: blended_qx
        data_type: double
        description: "That probability on the cubic that joins the two sides of the range."
      - name: excess_qx
        data_type: double
        description: "qx less blended_qx, as a probability."
      - name: lx
        data_type: double
        description: "The table's own survivors at this age, of 100,000 at its first age."
      - name: blended_lx
        data_type: double
        description: "Survivors, of the same 100,000, had blended_qx held from blend_from_age."
      - name: blended_dx
        data_type: double
        description: "Deaths within the year among blended_lx."
      - name: survival
        data_type: double
        description: "Probability of living from blend_from_age to this age."
      - name: blended_survival
        data_type: double
        description: "That probability under blended_qx."
      - name: excess_deaths_per_1000
        data_type: double
        description: "Excess deaths before this age per 1,000 alive at blend_from_age. The last row has the total."
      - {name: do_not_quote, data_type: boolean, description: '{{ doc("inherited_do_not_quote") }}'}
      - {name: caution, data_type: string, description: '{{ doc("inherited_caution") }}'}
