seeds:
  - name: srs_state_curves
    description: >
      Curves that lifetab fitted to the Sample Registration System's abridged life tables of 1970-75 to 2016-20
      (Office of the Registrar General, India), less nine suspect tables.
      The model refitted_state_curves gives these rows.
    config:
      column_types:
        area: string
        residence: string
        sex: string
        period_start: int
        period_end: int
        measure: string
        age: int
        form: string
        form_rank: int
        centre: double
        b0: double
        b1: double
        r_squared: double
        table_count: int
        lowest_e0: double
        highest_e0: double
  - name: printed_state_curves
    description: >
      Tables 5, 6 and 10 of Labananda Choudhury and Rajan Sarma, Generation of Model Life Tables for the Major States of
      India. The transcription is model-labelled. A row whose status is recovered had a sign or digit restored from the
      paper's generated tables, as its note says.
    config:
      column_types:
        source_table: string
        area: string
        residence: string
        sex: string
        period_start: int
        period_end: int
        measure: string
        age: int
        form: string
        b0: double
        b1: double
        b2: double
        b3: double
        r_squared: double
        lowest_e0: double
        highest_e0: double
        status: string
        note: string
