models:
  - name: causes_of_death
    description: "One row for each cause of death of a recommended table. The table gives the level and the causes only shares; certified deaths are not a fair sample, so read note."
    data_tests:
      - unique_key: {arguments: {columns: [life_table_id, cause]}}
      - finite:
          arguments:
            columns: [certified_deaths]
            nullable:
              - probability_of_dying
              - e0
              - e0_without_cause
              - years_gained
              - probability_dying_30_to_70
              - share_of_all_deaths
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
      - {name: cause, data_type: string, description: "A cause from the table causes; other is what a total left over."}
      - name: probability_of_dying
        data_type: double
        description: "Chance at birth of dying of this cause. The causes add up to 1."
      - {name: e0, data_type: double, description: "Life expectancy at birth with every cause, in years."}
      - {name: e0_without_cause, data_type: double, description: "The same without this cause."}
      - name: years_gained
        data_type: double
        description: "e0_without_cause less e0. Gains do not add up over causes."
      - name: probability_dying_30_to_70
        data_type: double
        description: "Chance that a person of 30 dies of it before 70 if no other cause acts."
      - name: certified_deaths
        data_type: double
        description: "The deaths, of all causes, from which the shares were taken."
      - name: share_of_all_deaths
        data_type: double
        description: "certified_deaths over all deaths, where those are known."
      - {name: evidence, data_type: string, description: '{{ doc("inherited_evidence") }}'}
      - {name: do_not_quote, data_type: boolean, description: '{{ doc("inherited_do_not_quote") }}'}
      - {name: caution, data_type: string, description: '{{ doc("inherited_caution") }}'}
      - {name: note, data_type: string, description: '{{ doc("measure_note") }}'}
