models:
  - name: standardised_rates
    description: "One row for each population and cause of death, with cause all for every death: rates that allow for age, and years of life lost. They follow the recommended table."
    data_tests:
      - unique_key: {arguments: {columns: [life_table_id, cause]}}
      - finite:
          arguments:
            nullable:
              - deaths
              - crude_rate_per_100000
              - standardised_rate_per_100000
              - standardised_rate_lower
              - standardised_rate_upper
              - expected_deaths
              - excess_deaths
              - smr
              - smr_lower
              - smr_upper
              - years_lost
              - years_lost_before_75
              - counted_deaths
              - person_years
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
      - {name: cause, data_type: string, description: "A cause from the table causes, or all."}
      - {name: standard, data_type: string, description: "The standard population: the setting standard_population."}
      - name: deaths
        data_type: double
        description: "Deaths, corrected as the table is. Null if the people are not known."
      - {name: crude_rate_per_100000, data_type: double, description: "Deaths per 100,000 person-years."}
      - name: standardised_rate_per_100000
        data_type: double
        description: "The death rate that the standard population would have. Null under 10 counted deaths."
      - name: standardised_rate_lower
        data_type: double
        description: "Its lower 95% limit, for chance in the counted deaths only."
      - {name: standardised_rate_upper, data_type: double, description: "Its upper 95% limit."}
      - name: expected_deaths
        data_type: double
        description: "Deaths at the rates of the area above, for the same sex, residence and period."
      - {name: excess_deaths, data_type: double, description: "deaths less expected_deaths."}
      - name: smr
        data_type: double
        description: "Standardised mortality ratio: deaths over expected_deaths. 1 is level."
      - {name: smr_lower, data_type: double, description: "Its lower 95% limit, for chance in the counted deaths only."}
      - {name: smr_upper, data_type: double, description: "Its upper 95% limit."}
      - name: years_lost
        data_type: double
        description: "Years of life lost by these deaths, on WHO's standard life table."
      - name: years_lost_before_75
        data_type: double
        description: "Years lost before age 75. Null if the open group starts below it."
      - name: counted_deaths
        data_type: double
        description: "The deaths really counted, or certified, on which the limits rest."
      - {name: person_years, data_type: double, description: "People times the years that the deaths cover."}
      - name: open_age
        data_type: int
        description: "The age from which the rate is not standardised. Compare rates at one open age."
      - {name: evidence, data_type: string, description: '{{ doc("inherited_evidence") }}'}
      - {name: do_not_quote, data_type: boolean, description: '{{ doc("inherited_do_not_quote") }}'}
      - {name: caution, data_type: string, description: '{{ doc("inherited_caution") }}'}
      - {name: note, data_type: string, description: '{{ doc("measure_note") }}'}
