models:
  - name: preston_bennett_estimates
    description: "One row for each age group of the Preston-Bennett method, before a model table is chosen."
    data_tests:
      - unique_key:
          arguments:
            columns: [dataset, parent_area, area, residence, period, sex, scenario, family, age]
      - finite:
          arguments:
            columns: [mean_population, growth_rate, stationary_population]
            nullable: [ex, level]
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
      - {name: age, data_type: int, description: '{{ doc("age") }}'}
      - name: mean_population
        data_type: double
        description: "People in the group: the mean of the two censuses, net of migrants."
      - {name: growth_rate, data_type: double, description: "Yearly growth of the group, as a proportion."}
      - name: stationary_population
        data_type: double
        description: "People that the group would hold without growth: person-years up to a constant."
      - name: ex
        data_type: double
        description: "Raw life expectancy, in years; a noisy diagnostic. Null below age 10 and in the open group."
      - name: level
        data_type: double
        description: "The model level with that ex; null if there is none. The table takes the median at ages 10 to 30."
