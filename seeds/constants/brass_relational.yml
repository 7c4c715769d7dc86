seeds:
  - name: brass_general_standard
    description: >
      Brass's General Standard, 0.5 ln((1 - l) / l) at ages 1 to 99, from Table A of Malaker and Guha Roy (1990), who
      cite Population Studies 31(2), 1977, p. 316. The transcription is model-labelled.
    config:
      column_types:
        age: int
        logit: double
