models:
  - name: age_ratios
    description: "One row for each of the first 15 closed five-year groups of each grouping that a count of people allows."
    data_tests:
      - unique_key:
          arguments:
            columns: [dataset, parent_area, area, residence, period, sex, scenario, age_grouping, age]
      - finite:
          arguments:
            columns: [population]
            nullable: [age_ratio, sex_ratio, masculinity_proportion]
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
      - {name: age, data_type: int, description: '{{ doc("age") }}'}
      - {name: population, data_type: double, description: "People who reported an age in the group."}
      - name: age_ratio
        data_type: double
        description: "The group per 100 of the mean of its two neighbours; null for the first and last groups."
      - name: sex_ratio
        data_type: double
        description: "Males per 100 females in the group, the same on the rows of each sex; null without both sexes."
      - {name: masculinity_proportion, data_type: double, description: "Males per 100 people in the group."}
      - name: percent_excess_males
        data_type: double
        description: "Males less females, per 100 people in the group."
