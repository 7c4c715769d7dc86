models:
  - name: age_sex_accuracy
    description: "One row for each grouping of a census, with the UN's scores. It covers the sexes together, so sex is both."
    data_tests:
      - unique_key:
          arguments:
            columns: [dataset, parent_area, area, residence, period, sex, scenario, age_grouping]
      - finite:
          arguments:
            nullable: [age_ratio_score_male, age_ratio_score_female, sex_ratio_score, size_adjusted_joint_score]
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
      - name: age_grouping
        data_type: string
        description: "The five-year grouping, named by its first group: 0-4, 1-5, 2-6, 3-7 or 4-8."
      - {name: age_from, data_type: int, description: "Youngest age scored, in years."}
      - {name: age_to, data_type: int, description: "Oldest age scored, in years."}
      - name: age_ratio_score_male
        data_type: double
        description: "Mean distance of the age ratios from 100, in points, for males."
      - name: age_ratio_score_female
        data_type: double
        description: "Mean distance of the age ratios from 100, in points, for females."
      - name: age_ratio_score_both
        data_type: double
        description: "Mean distance of the age ratios from 100, in points, for a table of both sexes together."
      - name: sex_ratio_score
        data_type: double
        description: "Mean change in males per 100 females from one group to the next."
      - name: joint_score
        data_type: double
        description: "The male and female age ratio scores plus three times the sex ratio score, in points."
      - name: size_adjusted_joint_score
        data_type: double
        description: "The joint score less the UN's allowance for chance in a population of under a million, in points."
      - name: verdict
        data_type: string
        description: "The UN's reading of the joint score: accurate, inaccurate or highly inaccurate; null under ten groups."
      - name: deviation_from_50_male
        data_type: double
        description: "Points by which the grouping's five digits miss half of the blended males."
      - name: deviation_from_50_female
        data_type: double
        description: "Points by which the grouping's five digits miss half of the blended females."
      - name: deviation_from_50_both
        data_type: double
        description: "Points by which the grouping's five digits miss half of the blended table of both sexes."
      - name: best
        data_type: boolean
        description: "True for the grouping with the lowest joint score; without one, the lowest age ratio score."
