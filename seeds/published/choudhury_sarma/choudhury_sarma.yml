# Figures from Labananda Choudhury and Rajan Sarma, Generation of Model Life Tables for the Major States of India.
# The transcription is model-labelled.
seeds:
  - name: choudhury_sarma_life_tables
    description: Tables 7, 8, 9 and 11. A mismatch says why the printed curves do not give a q or an e.
    config:
      column_types:
        source_table: string
        area: string
        period: string
        sex: string
        scenario: string
        age: int
        qx: double
        lx: double
        dx: double
        person_years: double
        person_years_above: double
        ex: double
        q_mismatch: string
        e_mismatch: string
  - name: choudhury_sarma_south_asian
    description: The United Nations South Asian columns of Tables 1 and 2.
    config:
      column_types:
        source_table: string
        area: string
        residence: string
        period: string
        sex: string
        age: int
        qx: double
        ex: double
        e_mismatch: string
  - name: choudhury_sarma_expectancy_changes
    description: Table 4, whose "% change" is the proportion e(x) / e0 - 1.
    config:
      column_types:
        area: string
        period: string
        sex: string
        age: int
        relative_change_from_e0: double
        ex: double
        e0: double
  - name: choudhury_sarma_errata
    description: The cells corrected in transcription, with the evidence.
    config:
      column_types:
        file: string
        row_key: string
        column_name: string
        printed: string
        corrected: string
        evidence: string
