models:
  - name: census_anchored_estimates
    description: "One row for each census_anchored table: the table that it was made from, and how far it was moved."
    data_tests:
      - unique_key:
          arguments:
            columns: [dataset, parent_area, area, residence, period, sex, scenario]
      - finite:
          arguments:
            columns: [census_e5, anchor_census_e5, census_weight]
            nullable: [anchor_e5, e5]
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
      - {name: anchor_area, data_type: string, description: "The area whose life table and censuses are compared."}
      - {name: anchor_residence, data_type: string, description: "Its residence."}
      - {name: anchor_source, data_type: string, description: "Where its table comes from: given or shipped."}
      - {name: anchor_start, data_type: int, description: "First year of that table, or of the earlier of two."}
      - {name: anchor_end, data_type: int, description: "Last year of that table, or of the later of two."}
      - name: anchor_e5
        data_type: double
        description: "Life expectancy at 5 in that table, or between the two, in years. Null if it has no age 5."
      - name: census_e5
        data_type: double
        description: "Mean e5 of the population's census_projection estimates from 40+, 45+ and 50+, in years."
      - {name: anchor_census_e5, data_type: double, description: "The same from the anchor's censuses."}
      - name: census_weight
        data_type: double
        description: "The share of the difference between those two that is taken to be mortality."
      - {name: e5, data_type: double, description: "anchor_e5 plus that share of the difference, in years."}
