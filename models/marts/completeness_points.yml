models:
  - name: completeness_points
    description: "One row for each age and age range of the death distribution methods: the points of their diagnostic plots."
    data_tests:
      - unique_key:
          arguments:
            columns: [dataset, parent_area, area, residence, period, sex, scenario, age_from, age_to, age]
      - finite:
          arguments:
            columns: [ggb_death_rate, seg_growth_rate]
            nullable: [ggb_entry_minus_growth, ggb_fitted, seg_completeness, ggb_seg_completeness]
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
      - {name: age_from, data_type: int, description: "Lower bound of the youngest age group of the range, in years."}
      - {name: age_to, data_type: int, description: "Lower bound of the oldest age group of the range, in years."}
      - {name: age, data_type: int, description: '{{ doc("age") }}'}
      - {name: in_range, data_type: boolean, description: "True for the points that the estimates of this range use."}
      - name: ggb_death_rate
        data_type: double
        description: "Recorded deaths a year per person at this age and over: x of the growth balance plot."
      - name: ggb_entry_minus_growth
        data_type: double
        description: "Entry rate less growth rate at this age and over, a year: y of the plot; null in the first and open groups."
      - name: ggb_fitted
        data_type: double
        description: "y on the fitted line, a year; null if the points give no line."
      - name: ggb_intercept
        data_type: double
        description: "Intercept of the line: the growth a year that the change in census coverage hides."
      - name: ggb_slope
        data_type: double
        description: "Slope of the line: true over recorded death rates, as a ratio."
      - name: seg_growth_rate
        data_type: double
        description: "Growth rate of the age group between the censuses, a year."
      - name: seg_reaching_age_per_year
        data_type: double
        description: "People a year who reach this age, as the recorded deaths above it imply."
      - name: seg_completeness
        data_type: double
        description: "People in the group that the deaths imply, as a proportion of those counted; null in the open group."
      - name: ggb_seg_completeness
        data_type: double
        description: "The same proportion after allowing for the change in census coverage. It should be level with age."
