models:
  - name: problems
    description: "One row for each finding about the input or a result. Keys are null where it concerns a whole file or a setting."
    data_tests: [well_formed_findings]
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
      - name: severity
        data_type: string
        description: "error: the population was rejected. warning: it was built, but take care."
      - {name: code, data_type: string, description: "The kind of finding."}
      - {name: method, data_type: string, description: "The method concerned; null for all."}
      - {name: variant, data_type: string, description: "The variant concerned; null for all."}
      - {name: age, data_type: int, description: "The age concerned, in years."}
      - {name: message, data_type: string, description: "The cause and the remedy."}
      - {name: file, data_type: string, description: "The input file concerned."}
      - {name: row_number, data_type: bigint, description: "The row of that file."}
      - name: affects_recommended
        data_type: boolean
        description: "True for a warning that concerns a recommended table, and for an error that leaves its population without one."
