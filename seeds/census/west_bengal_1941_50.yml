# Figures from "Life Tables for West Bengal, 1941-50", Demography India, Nos. 1 & 2, 1977.
# The transcription is model-labelled.
seeds:
  - name: west_bengal_1941_50_population
    description: >-
      The enumerated counts of Appendices 1 and 2. The paper does not print its true shares of 1941: these are its corrected counts over their total, which come out as round figures.
    config:
      column_types:
        dataset: string
        area: string
        period: string
        sex: string
        age: int
        population: double
        true_share: double
  - name: west_bengal_1941_50_migration
    description: >-
      Displaced persons, from Appendix 2. The paper does not print the immigrants' age shares: these are Appendix 5 over its totals, which come out as round figures.
    config:
      column_types:
        dataset: string
        area: string
        period: string
        sex: string
        kind: string
        age: int
        net_migrants: double
        immigrant_share: double
  - name: west_bengal_1941_50_parameters
    description: >-
      Appendices 3 and 4, and footnotes 7 and 9. The over-count is the difference of the totals of Appendix 1, the male share is 378,609 of 547,531, and the exodus is the Muslim emigration.
    config:
      column_types:
        dataset: string
        area: string
        period: string
        sex: string
        method: string
        parameter: string
        value: double
  - name: west_bengal_1941_50_indicators
    description: >-
      The printed q0 of section 2.5, which the censuses cannot supply.
    config:
      column_types:
        dataset: string
        area: string
        period: string
        sex: string
        infant_mortality_per_1000: double
  - name: west_bengal_1941_50_settings
    description: >-
      The paper's choices.
    config:
      column_types:
        dataset: string
        sex: string
        setting: string
        value: string
