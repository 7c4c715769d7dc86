models:
  - name: age_heaping
    description: "One row for each population given in single years of age. An index whose ages are lacking is null."
    data_tests:
      - unique_key:
          arguments:
            columns: [dataset, parent_area, area, residence, period, sex, scenario]
      - finite:
          arguments:
            nullable: [whipple, myers, bachi, spoorenberg]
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
      - name: whipple
        data_type: double
        description: "Whipple's index on ages 23-62: 100 is no heaping, 500 is every age ending in 0 or 5."
      - name: verdict
        data_type: string
        description: "The UN's reading of Whipple: very accurate, fairly accurate, approximate, rough or very rough."
      - name: myers
        data_type: double
        description: "Myers' blended index, 0 to 90: half the sum of the digits' departures from 10 per cent."
      - name: index_of_preference
        data_type: double
        description: "The whole sum of those departures, in percentage points, 0 to 180: twice myers."
      - {name: bachi, data_type: double, description: "Bachi's index on ages 23-77, in percentage points, 0 to 90."}
      - name: spoorenberg
        data_type: double
        description: "Spoorenberg's total modified Whipple index on ages 23-62, 0 to 16."
      - {name: myers_from_age, data_type: int, description: "Youngest age in Myers' index, in years."}
      - {name: myers_to_age, data_type: int, description: "Oldest age in Myers' index, in years."}
