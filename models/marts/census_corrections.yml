models:
  - name: census_corrections
    description: "One row for each age group of both censuses of a pair that has any correction."
    data_tests:
      - unique_key:
          arguments:
            columns: [dataset, parent_area, area, residence, period, sex, scenario, census_year, age]
      - finite:
          arguments:
            columns: [uncorrected_population, overcount, displaced, net_migrants, corrected_population]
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
      - name: census_year
        data_type: int
        description: "Year of the census that the row corrects."
      - {name: age, data_type: int, description: '{{ doc("age") }}'}
      - {name: age_width, data_type: int, description: '{{ doc("age_width") }}'}
      - name: uncorrected_population
        data_type: double
        description: "People counted, after any smoothing that census_smoothing asks for."
      - name: overcount
        data_type: double
        description: "People counted too many at the first census; negative where too few were counted."
      - name: displaced
        data_type: double
        description: "People at the later census who are migrants of the kind displaced."
      - name: given_migrants
        data_type: double
        description: "Net migrants of all other kinds in the migration table, in people, moved to these age groups."
      - name: immigrants
        data_type: double
        description: "People who came in the period and are alive at its end, from lifetime stocks or a rate."
      - name: emigrants
        data_type: double
        description: "People who left in the period, with their natural increase to its end, from stocks or a rate."
      - name: net_migrants
        data_type: double
        description: "People: given_migrants plus immigrants less emigrants, rounded if round_migrants_to says so."
      - name: corrected_population
        data_type: double
        description: "People: uncorrected_population less overcount, displaced and net_migrants."
      - name: immigration_rate
        data_type: double
        description: "Immigrants of the whole period and all ages, as a proportion of the mean population."
      - name: emigration_rate
        data_type: double
        description: "Emigrants of the whole period and all ages, as a negative proportion of the mean population."
      - name: immigrant_survival
        data_type: double
        description: "Proportion of the period's immigrants of all ages who are alive at its end, if it is known."
