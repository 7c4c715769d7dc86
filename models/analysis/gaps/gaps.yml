models:
  - name: gap_requests
    description: One row for each population of which comparisons are wanted, and whether the size limit rules them out.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: gap_comparisons
    description: One row for each pair of recommended tables whose populations differ in one key.
    config: {meta: {lookup: true}}
    data_tests:
      - unique_key: {arguments: {columns: [population_id, comparison]}}
  - name: gap_problems
    description: One warning for all the populations that the size limit leaves out.
    data_tests:
      - well_formed_findings

unit_tests:
  - name: a_period_follows_its_like_and_inherits_a_bar_and_a_forecast_has_no_gap
    model: gap_comparisons
    given:
      - input: ref('gap_requests')
        format: sql
        rows: |
          select id as population_id, 'all' as gap_comparisons, false as is_over_limit from range(1, 5) as numbers (id)
      - input: ref('populations')
        format: csv
        rows: |
          population_id,sexes_id,place_id,dataset,residence,sex,scenario,period_start,period_end
          1,1,9,user,total,female,base,2001,2001
          2,2,9,user,total,female,base,2004,2008
          3,3,9,user,total,female,base,2011,2011
          4,4,9,user,total,female,base,2021,2021
      - input: ref('published_tables')
        format: csv
        rows: |
          population_id,table_id,method,recommended
          1,1,supplied,true
          2,2,supplied,true
          3,3,supplied,true
          4,4,forecast,true
      - input: ref('table_verdicts')
        format: csv
        rows: |
          table_id,do_not_quote,caution
          1,true,Barred.
          2,false,
          3,false,Take care.
          4,false,
      - input: ref('area_hierarchy')
        rows: []
    expect:
      format: csv
      rows: |
        comparison,from_table_id,to_table_id,do_not_quote,caution
        period,1,2,true,Barred.
        period,1,3,true,Barred.
