models:
  - name: area_summary
    description: "One row for each area, dataset and period that has a life table: base scenario, recommended tables, and only figures that may be quoted. Filter on level and period."
    data_tests:
      - unique_key: {arguments: {columns: [dataset, parent_area, area, period_start, period_end]}}
    columns:
      - {name: dataset, data_type: string, description: '{{ doc("dataset") }}'}
      - {name: parent_area, data_type: string, description: '{{ doc("parent_area") }}'}
      - {name: area, data_type: string, description: '{{ doc("area") }}'}
      - {name: period, data_type: string, description: '{{ doc("period") }}'}
      - {name: period_start, data_type: int, description: '{{ doc("period_start") }}'}
      - {name: period_end, data_type: int, description: '{{ doc("period_end") }}'}
      - {name: level, data_type: string, description: '{{ doc("level") }}'}
      - {name: area_code, data_type: string, description: '{{ doc("area_code") }}'}
      - {name: population, data_type: double, description: "People of both sexes, from the nearest count within five years of mid-period; null without one."}
      - {name: e0, data_type: double, description: "Life expectancy at birth of both sexes, in years; null where caution says why. Male and female tables are mixed at 105 boys to 100 girls if there is no table of both on as good evidence."}
      - {name: e0_lower, data_type: double, description: "Lower 95% limit of e0, in years; null where the method gives none."}
      - {name: e0_upper, data_type: double, description: "Upper 95% limit of e0, in years; null where the method gives none."}
      - {name: e0_male, data_type: double, description: "Life expectancy at birth of males in the whole area, in years."}
      - {name: e0_female, data_type: double, description: "Life expectancy at birth of females in the whole area, in years."}
      - {name: e0_rural, data_type: double, description: "Life expectancy at birth of both sexes in the rural part, in years."}
      - {name: e0_urban, data_type: double, description: "Life expectancy at birth of both sexes in the urban part, in years."}
      - {name: infant_mortality_per_1000, data_type: double, description: "Deaths before age 1 per 1,000 births of both sexes; null where two censuses leave it to a model."}
      - {name: under_five_mortality_per_1000, data_type: double, description: "Deaths before age 5 per 1,000 births of both sexes; null where two censuses leave it to a model."}
      - {name: evidence, data_type: string, description: "What e0 rests on: supplied, measured, corrected, smoothed, modelled or projected. Of two sexes, the weaker."}
      - {name: caution, data_type: string, description: "One sentence to print beside e0, or the reason why it is null."}
      - {name: method, data_type: string, description: "The method of the table that evidence describes."}
      - {name: reference_year, data_type: double, description: "The time that e0 describes, as a decimal year: 2011.5 is the middle of 2011."}
      - {name: population_year, data_type: int, description: "The year of the count in population; its last, if it spans several."}
      - {name: preferred, data_type: boolean, description: "False where another dataset has the same area and period on evidence as good or better. With one dataset, always true."}
      - {name: limits_cover, data_type: string, description: "What the limits of e0 allow for, in words, or why there are none."}
