# Labananda Choudhury and Rajan Sarma, Generation of Model Life Tables for the Major States of India.
models:
  - name: state_curves__eligible
    description: |
      One row for each population with e0 or child mortality, unless curve_source is none.

      Labananda Choudhury and Rajan Sarma, *Generation of Model Life Tables for the Major States of India*. Each q(x)
      and e(x) of a series is fitted on e0, and a table is read off the curves. They hold only near the e0 fitted, and
      also carry adults' gains over time, which need not separate districts.

      Curves are `given` (parameters `qx_b0` to `qx_b3` by age, `ex_b0` to `ex_b3` at the open age, optionally
      `lowest_e0` and `highest_e0`), `fitted` (three tables or more, from birth to 60), `shipped` (India and 17 states,
      to 2016-20) or `printed` (the paper's; all but Kerala's give a negative q before e0 reaches 70).

      By default a degree d needs 4 (d + 1) tables and a gain of 0.02 in adjusted R². A form whose q is impossible or
      rises with e0 gives way to a lower one, and at last to ln q linear in e0. `curve_outliers=drop` drops points whose
      deleted studentised residual is above 3, and the parameter `drop_point` names others.

      Without a given e0, it comes from a line on child mortality, which is ours. The population's own child mortality,
      and the parameter `qx`, replace the curves'. Years lived follow Reed and Merrell below 10. The open group takes
      the years that e0 leaves; if that is over 1.5 years from its curve, the other rates are scaled instead.
      `as_published` never scales, and takes q(1-4) as under-five less infant mortality.
    config: {meta: {only_with: model_entries}}
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: state_curve_series
    description: One row for each age of each table that curves are fitted to, the two sexes combined included.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, is_combined, age]}}
  - name: state_curve_points
    description: One row for each point of each curve, with the reason if it is dropped.
    data_tests:
      - unique_key: {arguments: {columns: [curve_set_id, population_id, measure, age]}}
  - name: fitted_state_curves
    description: >
      One row for each form of each least-squares curve of q(x) or e(x) on e0, as in their Tables 5, 6 and 10.
    data_tests:
      - unique_key: {arguments: {columns: [curve_set_id, measure, age, form]}}
  - name: refitted_state_curves
    description: One row for each row of the seed srs_state_curves, as this build's tables give it.
    data_tests:
      - unique_key: {arguments: {columns: [area, residence, sex, measure, age, form]}}
  - name: available_state_curves
    description: One row for each form of each curve, whether given, fitted, shipped or printed.
    data_tests:
      - unique_key: {arguments: {columns: [curve_set_id, measure, age, form]}}
  - name: state_curve_choices
    description: One row for each population with e0 or child mortality, naming the set of curves that serves it.
    config: {meta: {only_with: model_entries}}
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: state_curve_entries
    description: One row for each such population, with the e0 at which its curves are read.
    config: {meta: {only_with: model_entries}}
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: state_curve_probabilities
    description: One row for each age group, with q from the curves or the population's own, and Reed-Merrell ax.
    config: {meta: {only_with: model_entries}}
    data_tests:
      - unique_key: {arguments: {columns: [population_id, variant, age]}}
  - name: state_curve_closures
    description: One row for each table, with the open group's e or the scaling that gives it its e0.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, variant]}}
  - name: state_curves__schedules
    description: One row for each age group of each state_curves schedule.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, variant, age]}}
  - name: state_curves__limits
    description: One row for each age of each of those tables that has limits.
    config: {meta: {only_with: model_entries}}
    data_tests:
      - unique_key: {arguments: {columns: [table_id, age]}}
  - name: state_curves__problems
    description: One row for each table that the curves cannot give or give doubtfully, or point left out of a fit.
    data_tests:
      - well_formed_findings

unit_tests:
  - name: own_curves_come_before_shipped_ones_and_printed_ones_only_on_request
    model: state_curve_choices
    given:
      - input: ref('area_names')
        rows: [{alias: far, area: Far}]
      - input: ref('state_curves__eligible')
        rows: [{population_id: 1}, {population_id: 2}, {population_id: 3}, {population_id: 4}]
      - input: ref('lending_areas')
        format: csv
        rows: |
          population_id,dataset,scenario,residence,sex,curve_source,curve_area,steps_up,lender_id
          1,d,base,total,male,best,nearest,0,7
          1,d,base,total,male,best,nearest,1,8
          2,other,base,total,male,best,nearest,0,7
          3,d,base,total,male,printed,nearest,0,7
          4,other,base,total,male,best,FAR,0,7
      - input: ref('available_state_curves')
        format: csv
        rows: |
          curve_set_id,curve_source,dataset,scenario,area,area_id,residence,sex
          10,printed,,base,Near,7,total,male
          11,shipped,,base,Near,7,total,male
          12,fitted,d,base,Above,8,total,male
          13,shipped,,base,Far,9,total,male
    expect:
      rows:
        - {population_id: 1, curve_set_id: 12}
        - {population_id: 2, curve_set_id: 11}
        - {population_id: 3, curve_set_id: 10}
        - {population_id: 4, curve_set_id: 13}
