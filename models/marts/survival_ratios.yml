models:
  - name: survival_ratios
    description: "One row for each cohort between two censuses ten years apart."
    data_tests:
      - unique_key:
          arguments:
            columns: [dataset, parent_area, area, residence, period, sex, scenario, age]
      - finite:
          arguments:
            columns: [first_population, second_population]
            nullable: [survival_ratio, corrected_survival_ratio, adjusted_survival_ratio]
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
      - {name: age, data_type: int, description: "Lower bound of the cohort's ages at the first census, in years."}
      - {name: age_width, data_type: int, description: '{{ doc("age_width") }}'}
      - name: first_population
        data_type: double
        description: "People of these ages in the first census, as counted."
      - name: second_population
        data_type: double
        description: "People ten years older in the second census, as counted."
      - name: survival_ratio
        data_type: double
        description: "The second count over the first, raw: unstated ages are left out, and it may pass 1."
      - name: corrected_survival_ratio
        data_type: double
        description: "The ratio after unstated ages, any smoothing or correction of the counts, migration and census dates."
      - name: adjusted_survival_ratio
        data_type: double
        description: "The corrected ratio, smoothed below age 60 until all there are under 1; null if that failed."
      - name: smoothing_passes
        data_type: int
        description: "Passes of 1-2-1 smoothing made over the ratios; null for a cohort outside it."
