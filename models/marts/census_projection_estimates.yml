models:
  - name: census_projection_estimates
    description: "One row for each of the nine estimates of census_projection, with their median and spread."
    data_tests:
      - unique_key:
          arguments:
            columns: [dataset, parent_area, area, residence, period, sex, scenario, family, age]
      - finite:
          arguments:
            columns: [level, e0, e5, median_e0, e0_spread, e5_spread]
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
      - {name: family, data_type: string, description: "The family of Coale-Demeny model life tables."}
      - {name: age, data_type: int, description: "The estimate matches the later census from this age up, in years."}
      - name: population_above
        data_type: double
        description: "People of this age and over in the later census, net of migrants."
      - name: level
        data_type: double
        description: "The model level that projects that many people; female e0 is 17.5 + 2.5 level."
      - name: held_to_model_range
        data_type: boolean
        description: "True where no level does, and the nearer end of the range stands in."
      - {name: e0, data_type: double, description: "Life expectancy at birth at this level, in years."}
      - {name: e5, data_type: double, description: "Life expectancy at 5 at this level, in years."}
      - {name: median_e0, data_type: double, description: "Median e0 of the population's estimates, in years."}
      - {name: lowest_e0, data_type: double, description: "Their lowest e0, in years."}
      - {name: highest_e0, data_type: double, description: "Their highest e0, in years."}
      - {name: e0_spread, data_type: double, description: "Their highest e0 less their lowest, in years."}
      - {name: e5_spread, data_type: double, description: "Their highest e5 less their lowest, in years."}
