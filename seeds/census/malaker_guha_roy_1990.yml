# Figures from C. R. Malaker and S. Guha Roy, Reconstruction of Indian Life Tables for 1901-1981 and Projections
# for 1981-2001 (1990).
# The transcription is model-labelled.
seeds:
  - name: malaker_guha_roy_1990_parameters
    description: >
      Table B's a and b, the infant mortality of Table C and of the SRS, and its assumed declines. The projected
      decades take q(0) and q(1-4) from Tables 5 and 10, because the text does not lead to them.
    config:
      column_types:
        dataset: string
        area: string
        period: string
        sex: string
        method: string
        parameter: string
        age: int
        value: double
  - name: malaker_guha_roy_1990_settings
    description: The authors' choices; the male projection is trial 5 of Table F.
    config:
      column_types:
        dataset: string
        sex: string
        setting: string
        value: string
