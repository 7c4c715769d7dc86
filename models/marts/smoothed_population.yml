models:
  - name: smoothed_population
    description: "One row for each age or age group of each smoothing of a count of people."
    data_tests:
      - unique_key:
          arguments:
            columns: [dataset, parent_area, area, residence, period, sex, scenario, method, age]
      - finite:
          arguments:
            columns: [population, total_ratio]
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
      - name: method
        data_type: string
        description: >
          The smoothing. In single years: census_1961, census_1971, sprague, beers_ordinary, beers_modified, karup_king,
          grabill. In five-year groups: arriaga, carrier_farrag, karup_king_newton, united_nations, strong.
      - {name: age, data_type: int, description: '{{ doc("age") }}'}
      - {name: age_width, data_type: int, description: '{{ doc("age_width") }}'}
      - name: population
        data_type: double
        description: "People after smoothing, with those of unstated age spread pro rata. Never negative."
      - name: repaired
        data_type: boolean
        description: "True where the formula gave a negative or undefined count in this group, which was then repaired."
      - name: total_ratio
        data_type: double
        description: "This smoothing's total over the counted total; 1 if the method keeps the total."
