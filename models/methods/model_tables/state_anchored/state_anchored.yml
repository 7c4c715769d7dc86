models:
  - name: state_anchored__eligible
    description: |
      One row for each population with e0 or child mortality, unless anchor_source is none.

      lifetab's own method. It borrows adult mortality from an anchor, a life table of the area or of one above it.

      1. In each group from 5, d is the log of the ratio of the anchor's hazard to that of the log-quadratic table with
         its under-five mortality.
      2. The log-quadratic table at the district's under-five mortality has each hazard multiplied by exp(w d). The
         weight w is 1 in the anchor's own period, and halves every 20 years.
      3. Ages 0 and 1-4 are the district's own. A rate that is not given follows from the other.
      4. A given e0 is met by scaling the other ages. Else adult mortality is met along the model's k, from -4 to 4.
         Else a crude death rate implies one factor on the rates from 5, which is weighed against the anchor's.

      The crude rate is allowed an error of 5%, more as the age distribution gets older and as the rate gets lower,
      which gives it a weight near 0.8. It is left out if the factor is above 2, or 2.5 standard deviations below 1.
      Missed deaths look like low mortality, so where a second figure raises e0 the limits reach back to the table
      without it.

      The anchor is of the nearest area; then of the same sex; then the nearest in time, where the same residence is
      worth five years. A table of the same `dataset` wins a tie with a shipped one. It must be quotable, with groups at
      0 and 5 and an open group from 60. The new table closes where it does, or at 85.

      Shipped anchors are fitted to SRS tables five years apart, to 2016-20: India from 1970-75; 16 large states from
      1996-2000; Jammu & Kashmir from 2001-05; Chhattisgarh, Delhi, Jharkhand and Uttarakhand from 2011-15; and
      Telangana. States have rural and urban anchors for the last period only. Other states take India's.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: anchors
    description: One row for each departure from the log-quadratic model of each anchor that may be wanted.
    config: {meta: {only_with: model_entries}}
    data_tests:
      - unique_key: {arguments: {columns: [anchor_id, measure, age]}}
  - name: anchor_choices
    description: One row for each population that has an anchor, with its weight.
    config: {meta: {only_with: model_entries}}
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: anchored_positions
    description: >
      One row for each such population, with its infant and under-five mortality and its log-quadratic level.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: anchored_schedules
    description: One row for each age group of its schedule, from child mortality and the anchor alone.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: own_table_gaps
    description: One row for each table that is far from the measured table of its own population and time.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: child_mortality_departures
    description: One row for each population whose child mortality is far from its anchor's.
    config: {meta: {only_with: model_entries}}
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: second_figures
    description: >
      One row for each such population with adult mortality or a crude death rate: the figure given and expected, its
      weight, and the shift that it makes or the obstacle to using it.
    config: {meta: {only_with: model_entries}}
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: second_figure_problems
    description: One row for each second figure that is left out or doubtful.
    config: {meta: {only_with: second_figures}}
    data_tests:
      - well_formed_findings
  - name: state_anchored__schedules
    description: One row for each age group of each state_anchored schedule.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: state_anchored__limits
    description: One row for each age of each of those tables that is not held to a given e0.
    config: {meta: {only_with: anchor_choices}}
    data_tests:
      - unique_key: {arguments: {columns: [table_id, age]}}
  - name: state_anchored__problems
    description: One row for each warning about an anchor.
    config: {meta: {only_with: model_entries}}
    data_tests:
      - well_formed_findings
  - name: refitted_anchors
    description: One row for each row of the seed srs_anchors as this build's tables give it. `lifetab refit` writes it out.
    data_tests:
      - unique_key: {arguments: {columns: [area, residence, sex, period_end, measure, age]}}

unit_tests:
  - name: an_anchor_is_chosen_by_area_then_time_then_source
    model: anchor_choices
    given:
      - input: ref('state_anchored__eligible')
        format: csv
        rows: |
          population_id
          1
          2
          3
          4
      - input: ref('lending_areas')
        format: csv
        rows: |
          population_id,dataset,scenario,residence,sex,entry_year,anchor_source,anchor_max_years,steps_up,lender_id
          1,d,base,total,male,2012.5,best,25,1,7
          2,d,base,total,male,2020.5,best,25,1,7
          3,d,base,total,male,2016.5,best,25,1,7
          4,d,base,total,male,2000.5,given,25,1,7
          4,d,base,total,male,2000.5,given,25,2,8
      - input: ref('anchors')
        format: csv
        rows: |
          anchor_id,source,dataset,scenario,area_id,residence,sex,period_start,period_end,measure
          10,shipped,,base,7,total,male,2010,2014,e0
          11,given,d,base,7,total,male,2020,2020,e0
          12,given,d,base,8,total,male,2000,2000,e0
      - {input: ref('known_areas'), rows: []}
    expect:
      rows:
        - {population_id: 1, anchor_id: 10, years_apart: 0}
        - {population_id: 2, anchor_id: 11, years_apart: 0}
        - {population_id: 3, anchor_id: 11, years_apart: 4}
        - {population_id: 4, anchor_id: 11, years_apart: 20}

  - name: an_anchor_must_be_another_table_of_a_lending_area_near_in_time
    model: state_anchored__eligible
    given:
      - input: ref('lending_areas')
        format: csv
        rows: |
          population_id,dataset,scenario,residence,sex,entry_year,anchor_source,anchor_max_years,steps_up,lender_id
          1,d,base,total,male,2012.5,best,25,0,7
          2,d,base,total,male,1950.5,best,25,0,7
          3,d,base,total,male,2012.5,given,25,0,7
          4,d,base,total,male,2012.5,none,25,0,7
          5,d,base,total,male,2012.5,best,25,0,8
          6,d,base,total,male,2012.5,best,25,0,9
          6,d,base,total,male,2012.5,best,25,1,8
      - input: ref('shipped_levels')
        rows: [{area_id: 7, residence: total, sex: male, period_start: 2010, period_end: 2014}]
      - input: ref('populations')
        rows:
          - {population_id: 5, dataset: d, area: A, scenario: base, residence: total, sex: both, period_start: 2012, period_end: 2012}
      - input: ref('area_hierarchy')
        rows: [{dataset: d, area: A, area_id: 8}]
      - input: ref('input_owners')
        rows: [{population_id: 5, input_table: deaths}]
    expect:
      rows:
        - {population_id: 1, obstacle: null}
        - {population_id: 2, obstacle: no_anchor}
        - {population_id: 3, obstacle: no_anchor}
        - {population_id: 5, obstacle: no_anchor}
        - {population_id: 6, obstacle: null}
