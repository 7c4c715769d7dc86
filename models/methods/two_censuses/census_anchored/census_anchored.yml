models:
  - name: census_anchors
    config: {meta: {only_with: census_pairs}}
    description: >-
      One row for each life table that a pair of censuses is anchored to, with its weight; or one with a null table_id
      where only the censuses of a whole around it are known.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, table_id]}}
  - name: census_anchored__eligible
    description: |
      One row for each pair of censuses. census_anchored runs where obstacle is null.

      1. s is the mean e5 of the `census_projection` estimates from 40+, 45+ and 50+, which migration touches least.
      2. The anchor is the nearest whole around the population (its own total, its parent, or the area above) that has
         the same two censuses, and a quotable or shipped table of the same sex within ten years. Two tables around the
         period are interpolated.
      3. e5 = the anchor's e5 + b (s - the anchor's s). b is 0.47 for a large area just below its anchor, by least
         squares on 32 state populations. Otherwise it is 0.2: states' rural and urban parts give 0.05 and 0.21.
      4. The anchor's hazards move by the age pattern of the log-quadratic model until the table has that e5.

      The variance of ln e(x) adds up over each area down from the anchor, a change of residence, and the years between.
      With b of 0.2, the whole move counts as error too.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: census_anchored_levels
    description: One row for each anchored pair, with the years by which its e5 differs from its anchor's.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: census_anchor_ages
    config: {meta: {only_with: census_pairs}}
    description: One row for each anchored pair and age group of its anchor's life table.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: census_anchored__schedules
    description: One row for each age group of each table.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, method, variant, age]}}
  - name: census_anchored__limits
    config: {meta: {only_with: census_pairs}}
    description: One row for each table and age to 80, with the 95% limits of its life expectancy.
    data_tests:
      - unique_key: {arguments: {columns: [table_id, age]}}
  - name: census_anchored__notes
    config: {meta: {only_with: census_pairs}}
    description: One row for each table whose anchor is of another time, with the year that it then describes.
    data_tests:
      - unique_key: {arguments: {columns: [table_id]}}
  - name: census_anchored__problems
    config: {meta: {only_with: census_pairs}}
    description: One row for each pair that has no anchored table for want of a parent, or one to be careful with.
    data_tests:
      - well_formed_findings

unit_tests:
  - name: only_a_large_area_just_below_its_anchor_has_the_strong_weight
    model: census_anchored_levels
    given:
      - input: ref('projection_expectancies')
        format: csv
        rows: |
          population_id,age_from,e5
          1,35,90
          1,40,59
          1,45,60
          1,50,61
          2,40,61
          2,45,61
          2,50,61
          3,40,58
          3,45,58
          3,50,58
          4,40,64
          4,45,64
          4,50,64
      - input: ref('census_anchored__eligible')
        rows: [{population_id: 2}, {population_id: 3}, {population_id: 4}]
      - input: ref('census_anchors')
        format: csv
        rows: |
          population_id,whole_id,steps_up
          2,1,1
          3,1,1
          4,1,2
      - input: ref('intercensal_periods')
        format: csv
        rows: |
          population_id,is_large_area
          2,true
          3,false
          4,true
    expect:
      format: csv
      rows: |
        population_id,e5_difference
        2,0.47
        3,-0.4
        4,0.8
