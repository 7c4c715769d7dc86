# Figures from S. Shukla, Problems in the Construction of State Level Life Tables (Jawaharlal Nehru University, 1984).
# The transcription is model-labelled.
seeds:
  - name: shukla_1984_appendix_a
    description: >-
      The 80 census-survival tables. The scenario names the smoothing of the 1961 census and the infant mortality
      rate.
    config:
      column_types:
        area: string
        sex: string
        scenario: string
        age: int
        qx: double
        lx: double
        dx: double
        person_years: double
        person_years_above: double
        ex: double
  - name: shukla_1984_appendix_b
    description: >-
      The 10 Coale-Demeny tables.
    config:
      column_types:
        area: string
        sex: string
        scenario: string
        age: int
        qx: double
        lx: double
        dx: double
        person_years: double
        person_years_above: double
        ex: double
  - name: shukla_1984_smoothed_population
    description: >-
      Tables 5 and 6, the 1961 census under each smoothing procedure.
    config:
      column_types:
        area: string
        sex: string
        smoothing_procedure: string
        age: int
        population: double
  - name: shukla_1984_life_table_errata
    description: >-
      Misprints corrected or left empty in the appendices. A row without an age concerns a whole table.
    config:
      column_types:
        area: string
        sex: string
        scenario: string
        age: int
        measure: string
        printed: string
        corrected: string
        evidence: string
  - name: shukla_1984_life_table_slips
    description: >-
      Runs of cells in Appendix B that carry a slip of the author's arithmetic, and are kept as printed.
    config:
      column_types:
        area: string
        sex: string
        measures: string
        age_from: int
        age_to: int
        reason: string
