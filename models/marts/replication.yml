models:
  - name: replication
    description: "One row for each published cell of the papers, beside the figure computed. Empty in a build of a user's own data."
    data_tests:
      - unique_key:
          arguments:
            columns: [dataset, source_table, area, residence, period, sex, scenario, measure, age]
      - within_tolerance:
          arguments: {computed: computed, expected: published, tolerance: tolerance}
          config: {where: is_checked}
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
      - {name: paper, data_type: string, description: "The paper's label."}
      - {name: source_table, data_type: string, description: "The table in the paper."}
      - {name: measure, data_type: string, description: "The quantity, with its unit where it has one."}
      - {name: age, data_type: int, description: '{{ doc("age") }}'}
      - {name: published, data_type: double, description: "The printed figure, in the unit of the measure."}
      - {name: computed, data_type: double, description: "lifetab's figure, in the same unit."}
      - name: tolerance
        data_type: double
        description: "The largest absolute difference accepted, in the same unit."
      - name: basis
        data_type: string
        description: "What the figure starts from: inputs (the paper's raw data), printed_intermediate (a result of an earlier step), or fitted_to_results (itself: it was fed in)."
      - {name: status, data_type: string, description: "reproduced, not_reproducible or failed. A cell that was fed in is never reproduced."}
      - {name: note, data_type: string, description: "Why a cell cannot be reproduced, or what else to know of it."}
      - {name: is_checked, data_type: boolean, description: "Whether the build fails if the cell is outside its tolerance."}
