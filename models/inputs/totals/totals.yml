models:
  - name: given_boundaries
    description: One row for each row of the source boundaries.
    data_tests:
      - unique_key: {arguments: {columns: [file, row_number, area, period]}}
  - name: total_requests
    description: One row for each population of each input table, if any total or unit is asked for.
    data_tests:
      - unique_key: {arguments: {columns: [input_table, base_id]}}
  - name: area_units
    description: One row for each table of counts whose area is in boundaries.
    data_tests:
      - unique_key: {arguments: {columns: [input_table, base_id]}}
  - name: sums_over_units
    description: One row for each population of each input table and each of its parts, with units in place of areas.
    data_tests:
      - unique_key: {arguments: {columns: [input_table, base_id, part_base_id, is_made]}}
  - name: sums_over_sex
    description: The same, with the totals of both sexes.
    data_tests:
      - unique_key: {arguments: {columns: [input_table, base_id, part_base_id, is_made]}}
  - name: sums_over_residence
    description: The same, with the totals of rural and urban parts.
    data_tests:
      - unique_key: {arguments: {columns: [input_table, base_id, part_base_id, is_made]}}
  - name: sums_over_areas
    description: The same, with the totals of parents.
    data_tests:
      - unique_key: {arguments: {columns: [input_table, base_id, part_base_id, is_made]}}
  - name: sums_over_years
    description: The same, with the pooled years. A total that is not is_made lacks a part.
    data_tests:
      - unique_key: {arguments: {columns: [input_table, base_id, part_base_id, is_made]}}
  - name: total_parts
    description: One row for each sum of each input table, and each set of written keys that goes into it.
    config: {meta: {only_with: total_requests}}
    data_tests:
      - unique_key: {arguments: {columns: [input_table, total_id, part_base_id, written_dataset, written_parent_area, written_area,
            written_residence, written_period, written_sex, written_scenario]}}
  - name: total_cells
    description: One row for each input row and each sum that it goes into.
    config: {meta: {only_with: total_parts}}
    data_tests:
      - unique_key: {arguments: {columns: [table_id, part_base_id, given_age, file, row_number]}}
  - name: summed_population
    description: One row for each age group of a sum of people.
    data_tests:
      - unique_key: {arguments: {columns: [total_id, age]}}
  - name: summed_deaths
    description: One row for each age group of a sum of deaths.
    data_tests:
      - unique_key: {arguments: {columns: [total_id, age]}}
  - name: summed_migration
    description: One row for each kind and age group of a sum of migrants.
    data_tests:
      - unique_key: {arguments: {columns: [total_id, kind, age]}}
  - name: summed_children
    description: One row for each age group of mothers in a sum of children.
    data_tests:
      - unique_key: {arguments: {columns: [total_id, mother_age]}}
  - name: total_problems
    description: One row for each finding about a total, a unit or a row of boundaries.
    config: {meta: {only_with: total_requests}}
    data_tests:
      - well_formed_findings

unit_tests:
  - name: deaths_add_up_through_their_person_years
    description: Total 1 pools two years. Total 2 adds an area of one year to an area of two.
    model: summed_deaths
    given:
      - input: ref('total_cells')
        format: csv
        rows: |
          input_table,total_id,part_base_id,part_year,year_count,age,deaths,population,years,times,row_number
          deaths,1,11,2011,2,0,3,100,,1,2
          deaths,1,12,2012,2,0,5,300,,1,3
          deaths,2,21,2011,1,0,3,100,1,1,4
          deaths,2,22,2011,1,0,8,200,2,1,5
    expect:
      rows:
        - {total_id: 1, deaths: 8, population: 200, years: 2}
        - {total_id: 2, deaths: 11, population: 250, years: 2}
  - name: a_bad_cell_does_not_hide_in_a_sum
    model: summed_population
    given:
      - input: ref('total_cells')
        format: csv
        rows: |
          input_table,total_id,part_base_id,year_count,age,population,times,row_number
          population,1,11,1,0,100,1,2
          population,1,12,1,0,-5,1,3
          population,1,11,1,5,100,1,4
          population,1,12,1,5,,1,5
          population,1,11,1,10,100,1,6
          population,1,12,1,10,50,1,7
    expect:
      rows:
        - {age: 0, population: -5}
        - {age: 5, population: null}
        - {age: 10, population: 150}
