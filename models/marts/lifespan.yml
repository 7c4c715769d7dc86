models:
  - name: lifespan
    description: "One row for each recommended life table: how long lives are, and how unequal."
    data_tests:
      - unique_key: {arguments: {columns: [life_table_id]}}
      - finite:
          arguments:
            nullable:
              - e0
              - median_age_at_death
              - modal_age_at_death
              - life_disparity
              - gini
              - entropy
              - probability_dying_30_to_70
              - share_reaching_open_age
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
      - {name: life_table_id, data_type: string, description: '{{ doc("life_table_id") }}'}
      - {name: e0, data_type: double, description: "Life expectancy at birth, in years."}
      - name: median_age_at_death
        data_type: double
        description: "The age by which half have died. Null if it is in the open group."
      - name: modal_age_at_death
        data_type: double
        description: "The commonest adult age at death. Null if the age groups cannot place it."
      - name: life_disparity
        data_type: double
        description: "Years of life expectancy lost by the average death (e-dagger)."
      - {name: gini, data_type: double, description: "Gini coefficient of the length of life, from 0 (all equal) to 1."}
      - {name: entropy, data_type: double, description: "Keyfitz's entropy: life_disparity over e0."}
      - name: probability_dying_30_to_70
        data_type: double
        description: "Chance that a person of 30 dies before 70, as a proportion."
      - {name: open_age, data_type: int, description: "The age at which the open group starts."}
      - name: share_reaching_open_age
        data_type: double
        description: "Proportion of births who reach it. The measures are rough above a third."
      - {name: evidence, data_type: string, description: '{{ doc("inherited_evidence") }}'}
      - {name: do_not_quote, data_type: boolean, description: '{{ doc("inherited_do_not_quote") }}'}
      - {name: caution, data_type: string, description: '{{ doc("inherited_caution") }}'}
      - {name: note, data_type: string, description: '{{ doc("measure_note") }}'}
