# S. Shukla, Problems in the Construction of State Level Life Tables (1984), chapter II.
models:
  - name: age_heaping__eligible
    description: |
      One row for each population table. age_heaping runs where obstacle is null.

      After Shukla (1984), chapter II. Unstated ages and the open group enter no index. Whipple's covers ages 23-62,
      Myers' 10-69, Bachi's 23-77 and Spoorenberg's 21-64. The UN reads Whipple's as very accurate under 105, fairly
      accurate under 110, approximate under 125, rough to 175, and very rough above.

      Compare Myers' indices only on one range and blend: a flat population scores 2.25 with `pasex` and 0 with
      `original`. The figures usually quoted for India take `myers_to_age=99` and `myers_blend=original`.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: age_ratios__eligible
    description: |
      One row for each population table. age_ratios runs where obstacle is null.

      Single years are cut into five-year groups in five ways, `0-4` to `4-8`, and each is scored on its first 15
      groups. The `best` has the lowest joint score, which is accurate under 20 and highly inaccurate above 40.
      Migration or a quick fall in births raises the scores too.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: reported_single_years
    description: One row for each single year of age of a table that has them, without people of unstated age.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: myers_digits
    description: One row for each population and last digit of age, with Myers' blended percentage.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, digit]}}
  - name: heaping_estimates
    description: >-
      One row for each population with single years, with the indices of Whipple, Myers, Bachi and Spoorenberg.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: age_groupings
    description: One row for each five-year group of each grouping that a population's ages allow.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: grouping_ratios
    description: One row for each five-year group of each grouping of a count, with its age and sex ratios.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: grouping_scores
    description: One row for each census and grouping, with the UN's scores and the best grouping marked.
    data_tests:
      - unique_key: {arguments: {columns: [sexes_id, grouping_start]}}
  - name: age_quality_problems
    description: One row for each reason why an index or a score is empty.
    data_tests:
      - well_formed_findings

unit_tests:
  - name: a_grouping_needs_three_whole_groups
    model: age_groupings
    given:
      - input: ref('input_population')
        format: csv
        rows: |
          population_id,age,age_width,stated_population
          1,0,1,2
          1,1,4,6
          1,5,5,7
          1,10,5,5
          1,15,10,9
          2,0,5,8
          2,5,5,7
          2,10,,30
    expect:
      format: csv
      rows: |
        population_id,grouping_start,age,population
        1,0,0,8
        1,0,5,7
        1,0,10,5
