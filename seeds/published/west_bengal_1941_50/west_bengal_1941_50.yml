# Figures from Life Tables for West Bengal, 1941-50 (Demography India, 1977). The transcription is model-labelled.
seeds:
  - name: west_bengal_1941_50_life_table
    description: The two life tables, on a radix of 1,000,000.
    config:
      column_types:
        sex: string
        age: int
        qx: double
        px: double
        lx: double
        dx: double
        person_years: double
        person_years_above: double
        ex: double
  - name: west_bengal_1941_50_blend
    description: The blended columns of the female life table.
    config:
      column_types:
        sex: string
        age: int
        qx: double
        lx: double
        dx: double
  - name: west_bengal_1941_50_appendices
    description: Appendices 1, 2 and 5. An empty age is the total of a column.
    config:
      column_types:
        source_table: string
        census_year: int
        sex: string
        age: int
        measure: string
        value: double
  - name: west_bengal_1941_50_figures
    description: Table 1, and the figures in the text and footnotes.
    config:
      column_types:
        source_table: string
        area: string
        sex: string
        age: int
        measure: string
        value: double
  - name: west_bengal_1941_50_errata
    description: Misprints and misreadings that the other seeds correct, with the evidence.
    config:
      column_types:
        source_table: string
        sex: string
        age: int
        measure: string
        printed: string
        corrected: double
        evidence: string
