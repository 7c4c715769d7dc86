unit_tests:
  - name: a_quotable_table_is_recommended_before_a_barred_one
    model: published_tables
    given:
      - input: ref('table_verdicts')
        format: csv
        rows: |
          table_id,population_id,method,variant,first_age,evidence,do_not_quote,is_set_aside
          1,1,death_rates,recorded,0,measured,true,false
          2,1,state_anchored,standard,0,modelled,false,false
          3,2,death_rates,adjusted,0,corrected,false,true
          4,2,death_rates,recorded,0,measured,true,false
          5,3,death_rates,recorded,0,measured,true,false
          6,3,state_anchored,standard,0,modelled,false,false
      - input: ref('methods')
        rows:
          - {method: death_rates, variant: adjusted, evidence_rank: 1}
          - {method: death_rates, variant: recorded, evidence_rank: 2}
          - {method: state_anchored, evidence_rank: 3}
      - {input: ref('setting_catalogue'), rows: [{setting: recommend, default_value: best}]}
      - input: ref('population_settings')
        rows: [{population_id: 3, setting: recommend, value: death_rates, is_valid: true}]
    expect:
      rows:
        - {table_id: 1, recommended: false}
        - {table_id: 2, recommended: true}
        - {table_id: 3, recommended: false}
        - {table_id: 4, recommended: true}
        - {table_id: 5, recommended: true}
        - {table_id: 6, recommended: false}
