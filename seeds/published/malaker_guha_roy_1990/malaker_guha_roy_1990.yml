# Figures from C. R. Malaker and S. Guha Roy, Reconstruction of Indian Life Tables for 1901-1981 and Projections
# for 1981-2001 (1990).
# The transcription is model-labelled.
seeds:
  - name: malaker_guha_roy_1990_life_tables
    description: Tables 1 to 10. Age 80 is the group 80-84. A mismatch says why Table B does not give a q or an e.
    config:
      column_types:
        source_table: string
        area: string
        period: string
        sex: string
        age: int
        lx: double
        qx: double
        ex: double
        q_mismatch: string
        e_mismatch: string
  - name: malaker_guha_roy_1990_figures
    description: Tables B to E, and the projected figures of the text.
    config:
      column_types:
        source_table: string
        area: string
        period: string
        sex: string
        measure: string
        age: int
        value: double
  - name: malaker_guha_roy_1990_trials
    description: Table F, with each trial's shift from its notes.
    config:
      column_types:
        area: string
        period: string
        sex: string
        trial: int
        age: int
        qx_per_100000: double
        ratio_shift: double
  - name: malaker_guha_roy_1990_errata
    description: The cells corrected in transcription, with the evidence.
    config:
      column_types:
        file: string
        row_key: string
        column_name: string
        printed: string
        corrected: string
        evidence: string
