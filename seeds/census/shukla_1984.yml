# Figures from S. Shukla, Problems in the Construction of State Level Life Tables (Jawaharlal Nehru University, 1984).
# The transcription is model-labelled.
seeds:
  - name: shukla_1984_parameters
    description: >-
      Printed intermediates that stand in for the censuses, which are not printed: q from 5-9 to 55-59 of each table
      of Appendix A, and the e0 of each table of Appendix B. Rajasthan's males take the 47.2 of their printed l
      column, not the 50.6 of their slipped L column.
    config:
      column_types:
        dataset: string
        area: string
        period: string
        sex: string
        scenario: string
        method: string
        parameter: string
        age: int
        value: double
  - name: shukla_1984_indicators
    description: >-
      The four infant mortality rates assumed for each state and sex. The first table of Andhra Pradesh's males is
      headed 110 but was run with 109, which is given here.
    config:
      column_types:
        dataset: string
        area: string
        period: string
        sex: string
        scenario: string
        infant_mortality_per_1000: double
  - name: shukla_1984_settings
    description: >-
      The paper's choices.
    config:
      column_types:
        dataset: string
        setting: string
        value: string
